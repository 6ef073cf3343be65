#include "core/geometry/triangulation.hpp"

#include <algorithm>

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_mesh_face_base_2.h>
#include <CGAL/Delaunay_mesher_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include "core/errors.hpp"
#include "core/limits.hpp"

namespace fluxfront {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Storage = CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_with_info_2<int, Kernel>,
                                                     CGAL::Delaunay_mesh_face_base_2<Kernel>>;
using Cdt = CGAL::Constrained_Delaunay_triangulation_2<Kernel, Storage, CGAL::No_constraint_intersection_tag>;

constexpr double min_squared_sine = 0.05;  // of a triangle's smallest angle: 13 degrees, ample for six nodes
// Refinement leaves edges between half of the bound and the bound, so this centres them on the wanted size.
constexpr double longest_edge_over_size = 1.45;

Point from_cgal(const Kernel::Point_2& point) {
    return {point.x(), point.y()};
}

/// CGAL's MeshingCriteria_2 for a size field.
struct SizeCriteria {
    using Face_handle = Cdt::Face_handle;
    using Quality = double;  // under 1 is bad, and the worst is split first

    struct Is_bad {
        const SizeField* size;

        CGAL::Mesh_2::Face_badness operator()(Quality quality) const {
            return quality < 1 ? CGAL::Mesh_2::BAD : CGAL::Mesh_2::NOT_BAD;
        }

        CGAL::Mesh_2::Face_badness operator()(const Face_handle& face, Quality& quality) const {
            const Point a = from_cgal(face->vertex(0)->point());
            const Point b = from_cgal(face->vertex(1)->point());
            const Point c = from_cgal(face->vertex(2)->point());
            std::array<double, 3> squares = {dot(b - a, b - a), dot(c - b, c - b), dot(a - c, a - c)};
            std::sort(squares.begin(), squares.end());
            const double twice_area = cross(b - a, c - a);
            const double longest = longest_edge_over_size * (*size)((1.0 / 3) * (a + b + c));
            quality = std::min(twice_area * twice_area / (squares[1] * squares[2]) / min_squared_sine,
                               longest * longest / squares[2]);
            return (*this)(quality);
        }
    };

    Is_bad is_bad_object() const { return {size}; }

    const SizeField* size;
};

void insert_polylines(Cdt& cdt, const std::vector<std::vector<Point>>& polylines) {
    try {
        for (const std::vector<Point>& polyline : polylines) {
            Cdt::Vertex_handle previous;
            for (const Point& point : polyline) {
                const Cdt::Vertex_handle vertex = cdt.insert({point.x, point.y});
                if (previous != Cdt::Vertex_handle() && previous != vertex) {
                    cdt.insert_constraint(previous, vertex);
                }
                previous = vertex;
            }
        }
    } catch (const Cdt::Intersection_of_constraints_exception&) {
        throw EvaluationFailure("meshing: two outlines cross");
    }
}

}  // namespace

Mesh triangulate(const std::vector<std::vector<Point>>& polylines, const SizeField& size) {
    Cdt cdt;
    insert_polylines(cdt, polylines);
    CGAL::Delaunay_mesher_2<Cdt, SizeCriteria> mesher(cdt, SizeCriteria{&size});
    mesher.init();
    while (mesher.step_by_step_refine_mesh()) {
        if (cdt.number_of_vertices() > limits::half_cell_nodes) {
            throw EvaluationFailure("meshing: a feature is too small beside the others");
        }
    }

    Mesh mesh;
    for (const auto vertex : cdt.finite_vertex_handles()) {
        vertex->info() = static_cast<int>(mesh.nodes.size());
        mesh.nodes.push_back(from_cgal(vertex->point()));
    }
    for (const auto face : cdt.finite_face_handles()) {
        if (face->is_in_domain()) {
            mesh.triangles.push_back({{face->vertex(0)->info(), face->vertex(1)->info(), face->vertex(2)->info()}});
        }
    }
    return mesh;
}

}  // namespace fluxfront
