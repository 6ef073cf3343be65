#include <gtest/gtest.h>

#include "tests/support/sample_machines.hpp"

namespace fluxfront {
namespace {

double layer_area(const std::vector<Shape>& shapes, const std::string& prefix) {
    const PlanarMap parts = parts_of(shapes, Air::left_out);
    double area = 0;
    for (const PlanarMap::Face& face : parts.faces) {
        for (const PlanarMap::Loop& loop : face.loops) {
            area += shapes[face.patch].layer.starts_with(prefix) ? signed_area(parts.outline_of(loop)) : 0;
        }
    }
    return area;
}

TEST(Drawing, OfEveryMachineHasTheAreasOfItsMeshAndOfItsSector) {
    for (const test::SampleMachine& machine : test::sample_machines()) {
        SCOPED_TRACE(machine.name);
        const bool has_field = machine.type == "double_excitation";  // then only its twin has a plane field
        const std::unique_ptr<Machine> model =
            (has_field ? machine.with({{"excitation", "magnets_only"}}) : machine).build();
        const FieldPicture field = model->views->field_picture({}).value_or(FieldPicture{}).whole();
        std::map<RegionKind, double> meshed;
        for (const FieldPicture::Cell& cell : field.cells) {
            meshed[cell.kind] += field.area_of(cell);
        }
        const std::vector<Shape> shapes = model->views->cross_section();
        EXPECT_NEAR(layer_area(shapes, "magnet"), meshed[RegionKind::magnet], 0.02 * meshed[RegionKind::magnet]);
        EXPECT_NEAR((layer_area(shapes, "phase") + layer_area(shapes, "field_coil")) / meshed[RegionKind::winding], 1,
                    0.02);
        EXPECT_NEAR((layer_area(shapes, "stator") + layer_area(shapes, "rotor")) / meshed[RegionKind::steel], 1, 0.02);
        const PlaneModel sector = model->views->plane_model({}, Extent::sector).value_or(PlaneModel{});
        EXPECT_NEAR(sector.sectors * layer_area(sector.shapes, "rotor") / layer_area(shapes, "rotor"), 1, 1e-9);
    }
}

}  // namespace
}  // namespace fluxfront
