#pragma once

#include <string>
#include <vector>

#include "reports/pictures/section_picture.hpp"

namespace fluxfront {

/// A cross-section at full size, in millimetres, with true arcs. Each path has its layer as its class. A field comes
/// with its colour scale.
std::string drawing_svg(const std::vector<Shape>& shapes, const std::string& title,
                        const std::optional<FieldPicture>& field = {});

/// The part of the cross-section that holds the callouts, each with a leader to its `parameter`.
std::string labelled_svg(const std::vector<Shape>& shapes, std::vector<Callout> callouts, const std::string& title);

/// Shapes as they are, half transparent so that overlaps show, with those of the clash_layer as red rings.
std::string sketch_svg(const std::vector<Shape>& shapes, const std::string& title);

}  // namespace fluxfront
