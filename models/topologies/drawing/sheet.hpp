#pragma once

#include <optional>

#include "core/cad/cad_file.hpp"
#include "core/geometry/crossings.hpp"
#include "core/geometry/tracing.hpp"
#include "models/topologies/drawing/drawing_hints.hpp"

namespace fluxfront {

struct SheetFace {
    Point inside;
    AreaMoments moments;
    Interval radii;
    Filling stated = Filling::unknown;  ///< by a label, a layer or the user
    std::optional<FemmLabel> label;
};

/// A drawing in metres about the machine's axis, without its helper lines, as closed regions.
struct DrawnSheet {
    CadFile file;
    double unit = 1;  ///< m
    Point centre;     ///< in the file's coordinates
    double radius = 0;
    double tolerance = 0;
    std::vector<CadCurve> curves;
    Tracing traced;
    std::optional<FaceFinder> finder;
    std::vector<SheetFace> faces;
    bool names_its_magnets = false;  ///< so that none needs to be guessed
    std::vector<std::string> guesses;

    Point from_file(Point at) const { return unit * (at - centre); }
    /// In the file's coordinates.
    std::string place_of(Point at) const;
    int face_at(Point at) const { return finder ? finder->face_at(at) : PlanarMap::nothing; }
    Edge edge(int curve) const { return traced.map.edge_of({curve}); }

    /// From `curves`, with nothing stated of any face.
    void trace();

    /// Throws DrawingError, with these places marked.
    [[noreturn]] void refuse(const std::string& problem, const std::string& remedy,
                             const std::vector<Point>& places = {}) const;
};

/// Throws InputError.
DrawnSheet lay_out_sheet(const NamedText& text, DrawingHints& hints);

/// What labels, layers and the user's marks say of the faces.
void state_fillings(DrawnSheet& sheet, DrawingHints& hints);

}  // namespace fluxfront
