#include "core/cad/dxf_groups.hpp"

#include <algorithm>
#include <sstream>

#include <fmt/format.h>

#include "core/cad/cad_file.hpp"
#include "core/input/text.hpp"
#include "core/limits.hpp"

namespace fluxfront {
namespace {

struct DxfGroup {
    int code = 0;
    std::string value;
};

class DxfChecker {
public:
    explicit DxfChecker(const NamedText& file) : name_(file.name), lines_(file.text) {}

    CheckedDxf check() && {
        for (std::string code, value; std::getline(lines_, code);) {
            ++line_;
            const std::optional<double> number = cad_number(trimmed(code));
            if (!number && trimmed(code).empty()) {
                continue;
            }
            if (!number || *number != std::clamp(std::round(*number), -5.0, 1071.0)) {
                refuse(in_quotes(code) + " is no group code of a DXF file",
                       line_ == 1 ? "Give an ASCII DXF file, or a .fem file." : "Save it again as ASCII DXF.");
            }
            std::getline(lines_, value);
            ++line_;
            take({static_cast<int>(*number), std::string(trimmed(value))});
            if (type_ == "EOF") {
                break;
            }
        }
        if (!section_.empty()) {
            refuse("ends within its section " + in_quotes(section_), "The file is cut short. Save it again.");
        }
        checked_.text += "0\nEOF\n";
        return std::move(checked_);
    }

private:
    [[noreturn]] void refuse(const std::string& problem, const std::string& remedy) const {
        throw InputError({name_, line_}, "", problem, remedy);
    }

    bool is_wanted() const {
        return type_ == "$INSUNITS" || (section_ == "TABLES" && type_ == "LAYER") ||
               ((section_ == "ENTITIES" || section_ == "BLOCKS") &&
                is_one_of(type_,
                          "LINE ARC CIRCLE ELLIPSE SPLINE LWPOLYLINE POLYLINE VERTEX SEQEND INSERT BLOCK ENDBLK"));
    }

    void take(const DxfGroup& group) {
        constexpr std::size_t longest_value = 255;
        if (group.code == 0 || group.code == 9) {
            write_record();
            type_ = group.value;
            section_ = type_ == "ENDSEC" ? "" : section_;
            wanted_ = is_wanted();
            if (!wanted_ && section_ == "ENTITIES" && !is_one_of(type_, "VIEWPORT POINT")) {
                ++checked_.left_out[in_quotes(type_, 20)];
            }
            if (wanted_ && ++records_ > limits::drawing_entities) {
                refuse(fmt::format("has more than {} entities", limits::drawing_entities),
                       "Save only the lamination, or one pole of it.");
            }
        } else if (type_ == "SECTION" && group.code == 2) {
            section_ = group.value;
        } else if (wanted_ && (group.code == 2 || group.code == 6 || group.code == 8)) {
            groups_.push_back({group.code, group.value.substr(0, longest_value)});
        } else if (wanted_ && ((group.code >= 10 && group.code <= 71) || (group.code >= 210 && group.code <= 230))) {
            const std::optional<double> number = cad_number(group.value);
            if (!number || (group.code >= 60 && std::abs(*number) > 1e6)) {
                refuse(in_quotes(group.value) + " is no number that fits here", "Save the file again as ASCII DXF.");
            }
            groups_.push_back({group.code, fmt::format("{}", *number)});
        }
    }

    /// The lengths of its lists are counted here, and not taken from the file.
    void write_record() {
        const auto count = [&](int code) { return std::ranges::count(groups_, code, &DxfGroup::code); };
        const auto is_spline_frame = [](const DxfGroup& group) {
            return group.code == 70 && (static_cast<int>(cad_number(group.value).value_or(0)) & 16) != 0;
        };
        if (wanted_ && !(type_ == "VERTEX" && std::ranges::any_of(groups_, is_spline_frame))) {
            std::string& text = checked_.text;
            text += fmt::format("{}\n{}\n", type_.starts_with('$') ? 9 : 0, type_);
            if (type_ == "LWPOLYLINE") {
                text += fmt::format("90\n{}\n", count(10));
            } else if (type_ == "SPLINE") {
                text += fmt::format("72\n{}\n73\n{}\n74\n{}\n", count(40), count(10), count(11));
            }
            for (bool has_vertex = false; const auto& [code, value] : groups_) {
                has_vertex |= code == 10;
                if (has_vertex || code != 42 || type_ != "LWPOLYLINE") {
                    text += fmt::format("{}\n{}\n", code, value);
                }
            }
        }
        groups_.clear();
    }

    std::string name_;
    std::istringstream lines_;
    int line_ = 0;
    std::string section_;
    std::string type_;  // of the entity, or the name of the header's variable
    bool wanted_ = false;
    std::vector<DxfGroup> groups_;
    std::size_t records_ = 0;
    CheckedDxf checked_;
};

}  // namespace

CheckedDxf checked_dxf(const NamedText& file) {
    return DxfChecker(file).check();
}

}  // namespace fluxfront
