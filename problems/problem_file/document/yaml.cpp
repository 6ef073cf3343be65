#include "problems/problem_file/document/yaml.hpp"

#include <algorithm>
#include <map>
#include <regex>
#include <sstream>

#include <fmt/format.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/yaml.h>

#include "core/input/text.hpp"
#include "core/limits.hpp"

namespace fluxfront {
namespace {

/// Copies yaml-cpp's graph into a tree, within limits, since aliases can multiply it or close a loop.
class YamlConverter {
public:
    YamlConverter(std::string file, std::optional<std::filesystem::path> folder)
        : file_(std::move(file)), folder_(std::move(folder)) {}

    SourceLocation place(const YAML::Mark& mark) const { return {file_, mark.line + 1, mark.column + 1}; }

    Entry convert(const YAML::Node& node, const SourceLocation& where, int depth) {
        if (++count_ > limits::yaml_values || depth > limits::yaml_levels) {
            throw InputError(
                where, "",
                fmt::format("there are more than {} values or {} levels", limits::yaml_values, limits::yaml_levels),
                "Look for an alias that repeats itself.");
        }
        Entry entry{.where = where, .folder = folder_};
        if (node.IsScalar()) {
            entry.kind = Entry::Kind::scalar;
            entry.text = trimmed(counted(node.Scalar(), where));
        } else if (node.IsSequence()) {
            entry.kind = Entry::Kind::list;
            for (const YAML::Node& item : node) {
                entry.children.push_back(convert(item, place(item.Mark()), depth + 1));
            }
        } else if (node.IsMap()) {
            entry.kind = Entry::Kind::map;
            add_members(entry, node, depth);
            apply_merge_key(entry);
        }
        return entry;
    }

private:
    std::string_view counted(std::string_view text, const SourceLocation& where) {
        bytes_ += text.size();
        if (bytes_ > limits::yaml_expanded_bytes) {
            throw InputError(where, "",
                             fmt::format("aliases expand to more than {} MB", limits::yaml_expanded_bytes >> 20),
                             "Put a long table into a file of its own.");
        }
        return text;
    }

    void add_members(Entry& map, const YAML::Node& node, int depth) {
        std::map<std::string, int> lines;
        for (const auto& pair : node) {
            const SourceLocation where = place(pair.first.Mark());
            const std::string key(trimmed(counted(pair.first.Scalar(), where)));
            if (key.empty()) {
                throw InputError(where, "", "a key is missing, or is no plain word", "Write `key: value`.");
            }
            if (const auto [earlier, is_new] = lines.emplace(key, where.line); !is_new) {
                throw InputError(where, key, fmt::format("is repeated; it is also at line {}", earlier->second),
                                 "Keep one of the two.");
            }
            map.children.push_back(convert(pair.second, where, depth + 1));
            map.children.back().key = key;
        }
    }

    /// `<<: *anchor` lends its keys to a map that lacks them.
    static void apply_merge_key(Entry& map) {
        const Entry merge = map.find("<<") != nullptr ? *map.find("<<") : Entry();
        for (const Entry& lender : merge.items()) {
            std::ranges::copy_if(lender.members("<<"), std::back_inserter(map.children),
                                 [&](const Entry& member) { return map.find(member.key) == nullptr; });
        }
        map.remove("<<");
    }

    std::string file_;
    std::optional<std::filesystem::path> folder_;
    int count_ = 0;
    std::size_t bytes_ = 0;
};

/// yaml-cpp can take such a line for a key of the top level.
void refuse_tab_indents(const std::string& text, const std::string& file) {
    int number = 0;
    for (const std::string& line : split(text, '\n')) {
        ++number;
        const std::size_t start = line.find_first_not_of(" \t");
        if (start != std::string::npos && line[start] != '#' && line.find('\t') < start) {
            throw InputError({file, number}, "", "the line is indented with a tab", "YAML takes spaces only.");
        }
    }
}

/// What a word processor or a web page makes of spaces and quotation marks.
std::string with_plain_spaces_and_quotes(std::string text) {
    for (const auto& [sign, plain] : {std::pair{"\u00a0", " "}, {"\u200b", ""}, {"\u201c", "\""}, {"\u201d", "\""}}) {
        text = replaced(std::move(text), sign, plain);
    }
    return text;
}

/// Notes where the first value of each document is.
struct DocumentStarts : YAML::EventHandler {
    std::optional<YAML::Mark> value;

    void note(const YAML::Mark& mark) { value = value.value_or(mark); }
    void OnDocumentStart(const YAML::Mark&) override { value.reset(); }
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark&, YAML::anchor_t) override {}
    void OnAlias(const YAML::Mark&, YAML::anchor_t) override {}
    void OnScalar(const YAML::Mark& mark, const std::string&, YAML::anchor_t, const std::string&) override {
        note(mark);
    }
    void OnSequenceStart(const YAML::Mark&, const std::string&, YAML::anchor_t, YAML::EmitterStyle::value) override {}
    void OnSequenceEnd() override {}
    void OnMapStart(const YAML::Mark&, const std::string&, YAML::anchor_t, YAML::EmitterStyle::value) override {}
    void OnMapEnd() override {}
};

/// YAML::Load would ignore it, and YAML::LoadAll never returns from a stray comma.
void refuse_second_document(const std::string& text, const YamlConverter& converter) {
    constexpr int enough = 10;
    std::istringstream stream(text);
    YAML::Parser parser(stream);
    DocumentStarts starts;
    for (int count = 0; parser.HandleNextDocument(starts); ++count) {
        if ((count > 0 && starts.value) || count == enough) {
            throw InputError(converter.place(starts.value.value_or(YAML::Mark::null_mark())), "",
                             "more follows the end of the YAML document",
                             "Keep one problem to a file. Look for a stray comma, `---` or indentation.");
        }
    }
}

/// Whether YAML 1.1, which many programs still read, would take the text for a truth value, a date or another number.
bool reads_otherwise(const std::string& text) {
    constexpr std::size_t longest = 40;
    static const std::regex pattern(R"(y|n|yes|no|on|off|=|[-+]?(0\d+|0x[\da-f_]+|0b[01_]+|\.inf|\.nan))"
                                    R"(|[-+]?\d[\d.]*[_:][\d_:.]*|\d{4}-\d\d?-\d\d?([t ]\d.*)?)",
                                    std::regex::icase);
    return text.size() <= longest && std::regex_match(text, pattern);
}

void emit_text(YAML::Emitter& out, const std::string& text, bool is_word) {
    const bool like_a_value =
        !text.empty() && (is_digit(text[0]) || std::string_view("+-.").find(text[0]) != std::string_view::npos ||
                          lower_case(text) == "true" || lower_case(text) == "false");
    if ((is_word && like_a_value) || reads_otherwise(text)) {
        out << YAML::DoubleQuoted;
    }
    out << text;
}

void emit_yaml(YAML::Emitter& out, const Entry& entry) {
    if (entry.kind == Entry::Kind::scalar) {
        emit_text(out, entry.text, entry.key == "name" || entry.key == "text");
    } else if (entry.kind == Entry::Kind::empty) {
        out << YAML::Null;
    } else {
        const bool map = entry.kind == Entry::Kind::map;
        out << (map ? YAML::BeginMap : YAML::BeginSeq);
        for (const Entry& child : entry.children) {
            if (map) {
                emit_text(out, child.key, true);
            }
            emit_yaml(out, child);
        }
        out << (map ? YAML::EndMap : YAML::EndSeq);
    }
}

}  // namespace

Entry parse_yaml(const std::string& text, const std::string& file, const std::optional<std::filesystem::path>& folder) {
    if (text.size() > limits::yaml_bytes) {
        throw InputError({file}, "", fmt::format("is larger than {} MB", limits::yaml_bytes >> 20),
                         "Put a long table into a file of its own.");
    }
    refuse_tab_indents(text, file);
    YamlConverter converter(file, folder);
    try {
        const std::string plain = with_plain_spaces_and_quotes(text);
        refuse_second_document(plain, converter);
        return converter.convert(YAML::Load(plain), {file}, 0);
    } catch (const YAML::Exception& error) {
        throw InputError(converter.place(error.mark), "", "is not valid YAML: " + error.msg,
                         "Check the indentation, brackets and quotation marks, here and in the lines above.");
    }
}

std::string to_yaml(const Entry& entry) {
    YAML::Emitter out;
    emit_yaml(out, entry);
    return std::string(out.c_str()) + "\n";
}

}  // namespace fluxfront
