#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/errors.hpp"
#include "core/geometry/outline.hpp"
#include "core/parameters/parameters.hpp"

// What a DXF or a FEMM file holds, in the file's own coordinates.
namespace fluxfront {

struct CadCurve {
    Edge edge;  ///< no arc is longer than a quarter of a circle
    int layer = 0;
    int entity = 0;       ///< shared by the pieces of one line, circle, polyline or spline
    bool dashed = false;  ///< or of any other line type but a solid one
};

struct FemmMaterial {
    std::string name;
    double relative_permeability = 1;
    double coercivity = 0;    ///< A/m
    double conductivity = 0;  ///< S/m
    double thickness = 0;     ///< m, of a lamination
    double stacking_factor = 1;
    std::vector<Point> curve;  ///< H [A/m] and B [T]

    bool is_magnet() const { return coercivity > 0; }
    bool is_steel() const;
    /// T
    double remanence() const;
};

struct FemmLabel {
    Point at;
    int material = 0;
    int circuit = -1;  ///< -1 is none
    int turns = 1;
    double direction = 0;  ///< rad, of a magnetisation
    bool radial = false;   ///< then `direction` counts from the radius
};

struct FemmModel {
    double depth = 0;  ///< in the file's unit
    std::vector<FemmMaterial> materials;
    std::vector<FemmLabel> labels;
};

struct CadFile {
    std::string name;
    std::vector<CadCurve> curves;
    std::vector<std::string> layers;
    std::optional<double> unit;  ///< m, if the file states it
    std::optional<FemmModel> femm;
    std::vector<std::string> notes;  ///< what was left out

    /// In pieces, where it is a long arc. Throws InputError beyond the limit on curves, or at a size out of reason.
    void add(CadCurve curve);
};

bool is_femm_text(std::string_view text);

/// Of either format, told by the content. All three throw InputError.
CadFile read_cad_file(const NamedText& file);
CadFile read_dxf(const NamedText& file);
CadFile read_femm(const NamedText& file);

/// None unless all of the text is one finite number.
std::optional<double> cad_number(std::string_view text);

}  // namespace fluxfront
