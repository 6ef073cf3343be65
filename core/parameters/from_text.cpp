#include "core/parameters/from_text.hpp"

#include <algorithm>

#include "core/input/text.hpp"
#include "core/parameters/value_graph.hpp"

namespace fluxfront {

Parameters parameters_from(const std::vector<ParameterSpec>& specs, const std::map<std::string, std::string>& given) {
    const std::string section = "parameters";
    std::vector<Definition> definitions;
    std::vector<std::string> names;
    for (const ParameterSpec& spec : specs) {
        names.push_back(spec.name);
        definitions.push_back({section, spec});
        if (const auto found = given.find(spec.name); found != given.end()) {
            definitions.back().given.emplace<std::string>(found->second);
        }
    }
    for (const auto& [name, text] : given) {
        if (std::ranges::count(names, name) == 0) {
            throw InputError({}, name, "unknown key", suggest(name, names));
        }
    }
    return ValueGraph(std::move(definitions), {}).resolve({}).sections[section];
}

}  // namespace fluxfront
