#include "problems/problem_file/document/inequality.hpp"

#include <algorithm>

#include "core/input/text.hpp"

namespace fluxfront {

std::string Inequality::text() const {
    std::string whole = terms.front();
    for (std::size_t sign = 0; sign < rising.size(); ++sign) {
        whole += (rising[sign] ? " <= " : " >= ") + terms[sign + 1];
    }
    return whole;
}

std::optional<Inequality> read_inequality(std::string_view text) {
    const std::string plain = plain_signs(text);
    std::string_view rest = plain;
    Inequality read;
    for (std::size_t at = rest.find_first_of("<>"); at != std::string_view::npos; at = rest.find_first_of("<>")) {
        read.terms.emplace_back(trimmed(rest.substr(0, at)));
        read.rising.push_back(rest[at] == '<');
        rest.remove_prefix(at + (rest.substr(at + 1).starts_with('=') ? 2 : 1));
    }
    read.terms.emplace_back(trimmed(rest));
    const std::vector<std::string>& terms = read.terms;
    if (terms.size() < 2 || terms.size() > 3 || std::ranges::count(terms, "") > 0 || terms[0].ends_with('=')) {
        return std::nullopt;
    }
    return read;
}

}  // namespace fluxfront
