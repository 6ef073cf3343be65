// Release 12, which every CAD program reads. An arc is the bulge of a polyline's vertex.

#include <map>

#include <fmt/format.h>

#include "reports/exports/exports.hpp"
#include "reports/pictures/svg.hpp"

namespace fluxfront {
namespace {

/// AutoCAD's colour index.
int dxf_colour(const std::string& layer) {
    static const std::map<std::string, int> colours = {{"magnet_north", 1}, {"magnet_south", 5}, {"phase_a", 30},
                                                       {"phase_b", 3},      {"phase_c", 6},      {"rotor_core", 8}};
    return colours.contains(layer) ? colours.at(layer) : 7;
}

std::string dxf_polyline(const Outline& outline, const std::string& layer) {
    std::string text = fmt::format("0\nPOLYLINE\n8\n{}\n66\n1\n10\n0\n20\n0\n30\n0\n70\n1\n", layer);
    for (const auto& [at, sweep] : outline) {
        text += fmt::format("0\nVERTEX\n8\n{}\n10\n{:.9f}\n20\n{:.9f}\n30\n0\n42\n{:.12f}\n", layer, at.x * millimetres,
                            at.y * millimetres, std::tan(sweep / 4));
    }
    return text + fmt::format("0\nSEQEND\n8\n{}\n", layer);
}

}  // namespace

std::string drawing_dxf(const std::vector<Shape>& shapes) {
    const PlanarMap parts = parts_of(shapes, Air::left_out);
    std::map<std::string, std::string> by_layer;
    for (const PlanarMap::Face& face : parts.faces) {
        const std::string& layer = shapes[face.patch].layer;
        for (const PlanarMap::Loop& loop : face.loops) {
            by_layer[layer] += dxf_polyline(parts.outline_of(loop), layer);
        }
    }
    std::string layers;
    std::string entities;
    for (const auto& [layer, polylines] : by_layer) {
        layers += fmt::format("0\nLAYER\n2\n{}\n70\n0\n62\n{}\n6\nCONTINUOUS\n", layer, dxf_colour(layer));
        entities += polylines;
    }
    return fmt::format(
        "999\nExported by Fluxfront, in millimetres\n"
        "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n0\nSECTION\n2\nTABLES\n"
        "0\nTABLE\n2\nLTYPE\n70\n1\n0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\nSolid line\n72\n65\n73\n0\n40\n0\n0\nENDTAB\n"
        "0\nTABLE\n2\nLAYER\n70\n{}\n{}0\nENDTAB\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n{}0\nENDSEC\n0\nEOF\n",
        by_layer.size(), layers, entities);
}

}  // namespace fluxfront
