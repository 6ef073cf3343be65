#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fluxfront {

/// Character classes of ASCII, whatever the locale.
constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool is_ascii(std::string_view text);
/// Letters, digits and _, with no digit first.
bool is_identifier(std::string_view text);

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
/// Capitalises the start of a sentence. A first word that is a key's name stays as it is.
std::string capitalized(std::string text);
std::string replaced(std::string text, std::string_view from, std::string_view to);
std::string joined(const std::vector<std::string>& parts, std::string_view separator = ", ");
std::vector<std::string> split(std::string_view text, char separator);

/// In lower case, without ASCII spaces and punctuation: "speedkmh" of "Speed [km/h]".
std::string squashed(std::string_view text);
/// In lower case: "iron", "loss", "2" of "IronLoss_2".
std::vector<std::string> words_in(std::string_view text);
/// Whether `word` is one of those that spaces separate in `list`.
bool is_one_of(std::string_view word, std::string_view list);
/// Whether one of those that spaces separate in `parts` stands anywhere in `text`.
bool holds_any_of(std::string_view text, std::string_view parts);

/// Spells typographic signs in ASCII: the minus sign, unbreakable spaces, degree, micro, ohm, powers, dots.
std::string plain_signs(std::string_view text);

/// In quotation marks, cut short if it is long, with control characters made visible.
std::string in_quotes(std::string_view text, std::size_t longest = 80);

/// The candidate that `word` is probably a misspelling of; empty if there is none.
std::string likely_meant(std::string_view word, const std::vector<std::string>& candidates);

/// A remedy for an unknown word: "Did you mean ...?", or else the list of candidates.
std::string suggest(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace fluxfront
