#include "models/topologies/drawing/lamination.hpp"

#include <algorithm>
#include <deque>

#include "core/input/units.hpp"

namespace fluxfront {
namespace {

enum class Wanted { both, stator, rotor };

struct SheetParts {
    std::optional<SheetPart> stator;
    std::optional<SheetPart> rotor;
};

bool is_stated_in(const SheetPart& part, Filling filling) {
    for (int face = 0; face < std::ssize(part.open); ++face) {
        if (!part.is_open(face) && part.sheet.faces[face].stated == filling) {
            return true;
        }
    }
    return false;
}

bool looks_like_rotor(const SheetPart& outer) {
    return !outer.steel_reaches_gap || is_stated_in(outer, Filling::magnet);
}

/// The bore of an outer part that is drawn alone is where the face round the axis ends.
SheetPart lone_part(const DrawnSheet& sheet, const std::vector<RadialBand>& bands) {
    const bool outer = lies_outside_its_gap(bands);
    const double end = bands.back().radii.high;
    return {sheet, bands,
            outer ? Interval{circle_near(sheet, bands.front().radii.high), end} : Interval{0, circle_near(sheet, end)},
            outer};
}

SheetParts parts_of_sheet(const DrawnSheet& sheet, const DrawingHints& hints, Wanted wanted) {
    const std::vector<RadialBand> bands = radial_bands(sheet);
    if (sheet.faces.empty() || bands.size() < 2) {
        sheet.refuse("its curves enclose no lamination", "Close the outlines, or raise drawing.tolerance.");
    }
    SheetParts parts;
    if (const std::optional<Interval> gap = find_air_gap(sheet, bands)) {
        const SheetPart inner(sheet, bands, {0, gap->low}, false);
        const SheetPart outer(sheet, bands, {gap->high, bands.back().radii.high}, true);
        const bool outer_rotor = hints.outer_rotor.value_or(looks_like_rotor(outer));
        if (wanted != Wanted::rotor) {
            parts.stator.emplace(outer_rotor ? inner : outer);
        }
        if (wanted != Wanted::stator) {
            parts.rotor.emplace(outer_rotor ? outer : inner);
        }
        return parts;
    }
    const SheetPart part = lone_part(sheet, bands);
    const bool is_rotor = wanted != Wanted::both ? wanted == Wanted::rotor
                          : hints.outer_rotor    ? *hints.outer_rotor == part.outer
                                                 : !part.outer || looks_like_rotor(part);
    (is_rotor ? parts.rotor : parts.stator).emplace(part);
    return parts;
}

std::optional<FemmMaterial> material_of(const SheetPart& part, const DrawnCell& cell, Filling filling) {
    int largest = PlanarMap::nothing;
    const auto area = [&](int face) { return signed_area(cell.outline_of(face)); };
    for (int face = 0; face < std::ssize(cell.faces); ++face) {
        const CellFace& own = cell.faces[face];
        if (own.filling == filling && own.label && own.grade == 0 &&
            (largest == PlanarMap::nothing || area(face) > area(largest))) {
            largest = face;
        }
    }
    if (largest == PlanarMap::nothing || !part.sheet.file.femm) {
        return std::nullopt;
    }
    const FemmMaterial& material =
        part.sheet.file.femm->materials[cell.faces[largest].label.value_or(FemmLabel()).material];
    return (filling == Filling::steel ? material.is_steel() : material.is_magnet()) ? std::optional(material)
                                                                                    : std::nullopt;
}

void take_materials(const SheetParts& parts, Lamination& found) {
    DrawnMaterials& materials = found.materials;
    if (parts.stator && found.stator) {
        materials.stator_steel = material_of(*parts.stator, found.stator->cell, Filling::steel);
        materials.winding = winding_of_labels(*parts.stator, *found.stator, found.poles, found.guesses);
    }
    if (parts.rotor && found.rotor) {
        materials.rotor_steel = material_of(*parts.rotor, found.rotor->cell, Filling::steel);
        materials.magnet = material_of(*parts.rotor, found.rotor->cell, Filling::magnet);
        for (const CellFace& face : found.rotor->cell.faces) {
            if (face.filling == Filling::coil && face.label) {
                materials.field_turns = materials.field_turns.value_or(0) + std::abs(face.label->turns);
            }
        }
    }
}

void require_fitting_parts(const Lamination& found, const GivenKeys& given) {
    if (!found.stator || !found.rotor) {
        return;
    }
    const DrawnCell& stator = found.stator->cell;
    const double gap = -stator.depth_of(found.rotor->cell.gap_radius);
    if (stator.outer() == found.rotor->cell.outer() ||
        ((gap <= 0 || gap > 0.2 * stator.gap_radius) && !given.texts.contains("air_gap"))) {
        throw given.error("drawing.rotor",
                          {"a rotor of " + format_quantity(2 * found.rotor->cell.gap_radius, "mm") +
                               " does not fit a bore of " + format_quantity(2 * stator.gap_radius, "mm"),
                           "Check the files' units. With air_gap given, the rotor is scaled to fit."});
    }
}

}  // namespace

Lamination read_lamination(const GivenKeys& given) {
    const auto has = [&](const char* key) { return given.texts.contains(key); };
    if (has("drawing.file") == (has("drawing.stator") || has("drawing.rotor"))) {
        throw given.error("drawing.file",
                          {has("drawing.file") ? "is given beside drawing.stator or drawing.rotor" : "is missing",
                           "Give one file with both parts, or drawing.stator, drawing.rotor or both."});
    }
    DrawingHints hints(given);
    Lamination found;
    std::deque<DrawnSheet> sheets;
    SheetParts parts;
    for (const auto& [key, wanted] :
         {std::pair("drawing.file", Wanted::both), std::pair("drawing.stator", Wanted::stator),
          std::pair("drawing.rotor", Wanted::rotor)}) {
        if (!has(key)) {
            continue;
        }
        const DrawnSheet& sheet = sheets.emplace_back(lay_out_sheet(given.file(key), hints));
        for (const std::string& guess : sheet.guesses) {
            found.guesses.push_back(wanted == Wanted::both ? guess : key + (": " + guess));
        }
        if (sheet.file.femm && sheet.file.femm->depth > 0) {
            found.materials.stack_length = sheet.file.femm->depth * sheet.unit;
        }
        const SheetParts own = parts_of_sheet(sheet, hints, wanted);
        if (own.stator) {
            parts.stator.emplace(*own.stator);
        }
        if (own.rotor) {
            parts.rotor.emplace(*own.rotor);
        }
    }
    hints.require_marks_used();
    if (parts.stator) {
        found.stator = recognize_stator(*parts.stator, found.guesses);
    }
    if (parts.rotor) {
        found.rotor = recognize_rotor(*parts.rotor, hints, found.stator, found.guesses);
    }
    found.poles = found.rotor ? found.rotor->poles : hints.poles.value_or(likely_poles(found.stator.value()));
    require_fitting_parts(found, given);
    take_materials(parts, found);
    return found;
}

}  // namespace fluxfront
