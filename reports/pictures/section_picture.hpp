#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/field2d/field_picture.hpp"
#include "models/machine/drawing.hpp"

namespace fluxfront {

/// A cross-section as SVG paths in millimetres, about the machine's axis. The bands and the lines lie on the layers.
struct SectionPicture {
    struct Layer {
        std::string name;
        std::string colour;
        std::string path;
    };
    /// Where the steel's flux density is above `from` [T]. Later bands lie on earlier ones.
    struct Band {
        double from = 0;
        std::string colour;
        std::string path;
    };

    double radius = 0;  ///< mm
    Point low;          ///< mm: two corners of the layers' bounds, with y upwards
    Point high;
    std::vector<Layer> layers;
    int sectors = 1;  ///< the bands and the lines cover one
    std::vector<Band> bands;
    std::string flux_lines;
};

enum class Precision { screen, exact };

SectionPicture section_picture(std::vector<Shape> shapes, const std::optional<FieldPicture>& field,
                               Precision precision);

/// Under a field, the parts keep to colours that the bands do not have.
std::string layer_colour(const std::string& layer, bool under_field);

}  // namespace fluxfront
