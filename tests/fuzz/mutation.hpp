#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

namespace fluxfront::test {

/// Damages texts as slips and programs do. One seed gives one sequence.
class Mutator {
public:
    /// Most damage to a `binary` format keeps its length, so that its sizes still lead somewhere.
    Mutator(unsigned seed, bool binary) : random_(seed), binary_(binary) {}

    std::string mutant(const std::vector<std::string>& samples) {
        std::string text = samples[below(samples.size())];
        for (std::size_t count = 1 + below(1 + below(6)); count > 0; --count) {
            binary_&& below(8) > 0 ? overwrite(text) : mutate(text, samples[below(samples.size())]);
        }
        return text;
    }

private:
    std::size_t below(std::size_t count) { return random_() % count; }

    std::string piece_of(const std::string& text) { return text.substr(below(text.size() + 1), 1 + below(40)); }

    const std::string& word() {
        // clang-format off
        static const std::vector<std::string> words = {
            "\n", "\n\n", ",", ";", "\t", " ", "\"", "'", "#", "[", "]", "{", "}", "(", ")", ":", ": ", "- ", "-", "+", "*", "/",
            "^", ".", "%", "&a ", "*a", "<<: ", "|", "e", "null", "true", "Hz", " kHz", " degC", "rms", "min(", "23:59:59",
            "\u00b0", "\u00b2", "\xff", std::string(1, '\0'), "^999", "^-1", "^0.5", "1/", "\\u0000"};
        // clang-format on
        return words[below(words.size())];
    }

    const std::string& number() {
        static const std::vector<std::string> numbers = {"0",
                                                         "-1",
                                                         "1",
                                                         "2",
                                                         "1e308",
                                                         "1e-320",
                                                         "1e999",
                                                         "nan",
                                                         "inf",
                                                         "0.5",
                                                         "1e9",
                                                         "2147483648",
                                                         "-0",
                                                         "1,5",
                                                         "1e-12",
                                                         "7",
                                                         "600",
                                                         "",
                                                         "99999999999999999999"};
        return numbers[below(numbers.size())];
    }

    /// A byte, or a word that may be a size or a type.
    void overwrite(std::string& bytes) {
        constexpr std::array<std::uint32_t, 8> extremes = {0xFFFF,      0x1'0000,    0x4'0005,    9'999'999,
                                                           0x7FFF'FFFF, 0x8000'0000, 0xFFFF'FFF8, 0xFFFF'FFFF};
        const bool whole = below(2) == 0;
        std::uint32_t word = !whole ? below(256) : below(2) == 0 ? below(20) : extremes.at(below(extremes.size()));
        const std::size_t start = whole ? below(bytes.size() + 1) / 4 * 4 : below(bytes.size() + 1);
        for (std::size_t at = start; at < std::min(bytes.size(), start + (whole ? 4 : 1)); ++at, word >>= 8U) {
            bytes[at] = static_cast<char>(word & 0xFFU);
        }
    }

    void mutate(std::string& text, const std::string& other) {
        const std::size_t at = below(text.size() + 1);
        const std::size_t line = at == 0 ? 0 : text.rfind('\n', at - 1) + 1;
        const std::size_t digits = std::min(text.find_first_of("0123456789", at), text.size());
        switch (below(9)) {
            case 0:
                text.erase(at, 1 + below(12));
                break;
            case 1:
                text.replace(at, 1, 1, static_cast<char>(below(256)));
                break;
            case 2:
                text.insert(at, piece_of(other));
                break;
            case 3:
                text.insert(at, word());
                break;
            case 4:
                text.erase(line, text.find('\n', line) + 1 - line);
                break;
            case 5:
                text.insert(line, text.substr(line, text.find('\n', line) + 1 - line));
                break;
            case 6:
                text.resize(below(4) == 0 ? at : text.size());
                break;
            default:
                text.replace(digits, text.find_first_not_of("0123456789.", digits) - digits, number());
        }
    }

    std::mt19937 random_;
    bool binary_;
};

}  // namespace fluxfront::test
