// Format 4.0 of FEMM's magnetics problems.

#include <algorithm>
#include <map>
#include <sstream>

#include <fmt/format.h>

#include "core/cad/cad_file.hpp"
#include "core/constants.hpp"
#include "core/input/text.hpp"

namespace fluxfront {
namespace {

class FemmReader {
public:
    explicit FemmReader(const NamedText& file) : lines_(file.text), file_{.name = file.name, .layers = {"0"}} {}

    CadFile read() && {
        while (next_line()) {
            if (const std::size_t sign = line_.find('='); sign != std::string::npos || line_.starts_with('<')) {
                read_key(lower_case(trimmed(line_.substr(0, sign))),
                         sign == std::string::npos ? "" : std::string(trimmed(line_.substr(sign + 1))));
            }
        }
        if (model_.labels.empty()) {
            file_.notes.emplace_back("it has no block labels, so it is read as outlines alone");
        }
        file_.femm = std::move(model_);
        return std::move(file_);
    }

private:
    [[noreturn]] void refuse(const std::string& problem,
                             const std::string& remedy = "Save the file again from FEMM.") const {
        throw InputError({file_.name, line_number_}, "", problem, remedy);
    }

    bool next_line() {
        std::string raw;
        ++line_number_;
        const bool found = static_cast<bool>(std::getline(lines_, raw));
        line_ = trimmed(raw);
        return found;
    }

    double number(const std::string& text) const {
        const std::optional<double> value = cad_number(text);
        if (!value) {
            refuse(in_quotes(text) + " is no number");
        }
        return *value;
    }

    int index(double value, std::size_t count, const char* of) const {
        if (value < 0 || value >= static_cast<double>(count)) {
            refuse(fmt::format("names a {} that the file does not have", of));
        }
        return static_cast<int>(value);
    }

    /// Hands over the numbers of each row, up to any text in quotation marks.
    template <class Take>
    void read_rows(const std::string& count, std::size_t columns, const Take& take) {
        for (auto left = static_cast<long>(std::clamp(number(count), 0.0, 1e9)); left > 0; --left) {
            if (!next_line()) {
                refuse("ends within a list");
            }
            std::vector<double> row;
            std::istringstream words(line_.substr(0, line_.find('"')));
            for (std::string word; words >> word;) {
                row.push_back(number(word));
            }
            if (row.size() < columns) {
                refuse(fmt::format("has {} numbers where {} are needed", row.size(), columns));
            }
            take(row);
        }
    }

    void read_key(const std::string& key, const std::string& value) {
        static const std::map<std::string, double> units = {{"inches", 0.0254},    {"millimeters", 1e-3},
                                                            {"centimeters", 0.01}, {"meters", 1},
                                                            {"mils", 2.54e-5},     {"microns", 1e-6}};
        if (key == "[lengthunits]") {
            const auto unit = units.find(lower_case(value));
            file_.unit = unit == units.end() ? std::nullopt : std::optional(unit->second);
        } else if (key == "[problemtype]" && lower_case(value) != "planar") {
            refuse("is not a planar problem", "A radial-flux machine's cross-section is planar.");
        } else if (key == "[depth]") {
            model_.depth = number(value);
        } else if (key == "<beginblock>") {
            model_.materials.emplace_back();
        } else if (key == "<begincircuit>") {
            ++circuits_;
        } else if (key.starts_with('[')) {
            read_geometry(key, value);
        } else if (!model_.materials.empty()) {
            read_material_key(key, value, model_.materials.back());
        }
    }

    void read_material_key(const std::string& key, const std::string& value, FemmMaterial& material) {
        if (key == "<blockname>") {
            material.name = replaced(value, "\"", "");
        } else if (key == "<mu_x>") {
            material.relative_permeability = number(value);
        } else if (key == "<h_c>") {
            material.coercivity = number(value);
        } else if (key == "<sigma>") {
            material.conductivity = 1e6 * number(value);
        } else if (key == "<d_lam>") {
            material.thickness = 1e-3 * number(value);
        } else if (key == "<lamfill>") {
            material.stacking_factor = number(value);
        } else if (key == "<bhpoints>") {
            read_rows(value, 2, [&](const std::vector<double>& row) { material.curve.push_back({row[1], row[0]}); });
        }
    }

    void read_geometry(const std::string& key, const std::string& value) {
        const auto add_curve = [&](const std::vector<double>& row, double sweep) {
            const auto point = [&](double at) { return points_[index(at, points_.size(), "point")]; };
            file_.add({{point(row[0]), point(row[1]), sweep}, 0, line_number_});
        };
        if (key == "[numpoints]") {
            read_rows(value, 2, [&](const std::vector<double>& row) { points_.push_back({row[0], row[1]}); });
        } else if (key == "[numsegments]") {
            read_rows(value, 2, [&](const std::vector<double>& row) { add_curve(row, 0); });
        } else if (key == "[numarcsegments]") {
            read_rows(value, 3, [&](const std::vector<double>& row) { add_curve(row, row[2] * degree); });
        } else if (key == "[numblocklabels]") {
            read_rows(value, 8, [&](const std::vector<double>& row) { add_label(row); });
        }
    }

    void add_label(const std::vector<double>& row) {
        if (row[2] == 0) {
            return;  // it has no material yet
        }
        FemmLabel label{.at = {row[0], row[1]},
                        .material = index(row[2] - 1, model_.materials.size(), "material"),
                        .circuit = index(row[4], circuits_ + 1, "circuit") - 1,
                        .turns = static_cast<int>(std::clamp(row[7], -1e6, 1e6)),
                        .direction = row[5] * degree};
        const std::string formula =
            lower_case(replaced(replaced(line_.substr(std::min(line_.find('"'), line_.size())), "\"", ""), " ", ""));
        if (!formula.empty() && model_.materials[label.material].is_magnet()) {
            label.radial = formula.starts_with("theta");
            const std::string added = formula.substr(label.radial ? 5 : 0);
            const std::optional<double> angle = added.empty() ? 0 : cad_number(added);
            if (!angle) {
                refuse("the magnetisation " + in_quotes(formula) + " is not understood",
                       "Give an angle, theta, or theta+180.");
            }
            label.direction = *angle * degree;
        }
        model_.labels.push_back(label);
    }

    std::istringstream lines_;
    std::string line_;
    int line_number_ = 0;
    CadFile file_;
    FemmModel model_;
    std::vector<Point> points_;
    std::size_t circuits_ = 0;
};

}  // namespace

CadFile read_femm(const NamedText& file) {
    return FemmReader(file).read();
}

}  // namespace fluxfront
