#pragma once

#include <span>
#include <vector>

// Sizing rules of G. Bacco, Advanced Design and Optimization of Anisotropic Synchronous Machines, Padova, 2019, ch. 9.
namespace fluxfront {

/// Along the barriers' axis, from the air gap inwards [m].
struct LayerStack {
    std::vector<double> barriers;
    std::vector<double> carriers;  ///< the steel above each barrier, then that below the last
};

/// Shares out a depth [m], so that each barrier's thickness follows the MMF across it, and each carrier's width the
/// flux in it. `angles` [rad, electrical] rise; the insulation ratio is the barriers' share.
LayerStack stack_layers(std::span<const double> angles, double insulation_ratio, double depth);

/// The centrifugal force [N/m] on what a barrier cuts off, as if that were a lens of uniformly mixed steel and air.
/// `angle` [rad] is mechanical, and `spin` the steel's density times the speed squared.
double lens_pull(double radius, double angle, double insulation_ratio, double spin);

}  // namespace fluxfront
