#include "optimizers/archive.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <pagmo/utils/hypervolume.hpp>

#include "optimizers/fitness.hpp"

namespace fluxfront {
namespace {

bool nowhere_worse(const std::vector<double>& a, const std::vector<double>& b) {
    return std::ranges::equal(a, b, std::less_equal());
}

}  // namespace

double dominated_volume(std::vector<std::vector<double>> points, const std::vector<double>& reference) {
    std::erase_if(points, [&](const auto& point) { return !std::ranges::equal(point, reference, std::less()); });
    if (points.empty()) {
        return 0;
    }
    return reference.size() == 1 ? reference[0] - std::ranges::min(points)[0]
                                 : pagmo::hypervolume(points).compute(reference);
}

void Archive::update(std::span<const EvaluatedDesign> history) {
    for (const EvaluatedDesign& design : history.subspan(seen_)) {
        if (design.evaluation.feasible()) {
            add({fitness_of(design.evaluation, objectives_).objectives, design.id});
        }
    }
    seen_ = history.size();
    if (reference_.empty() && !entries_.empty()) {
        fix_reference(history);
    }
}

std::vector<int> Archive::ids() const {
    std::vector<int> found(entries_.size());
    std::ranges::transform(entries_, found.begin(), &Entry::id);
    return found;
}

std::vector<double> Archive::reference_point() const {
    std::vector<double> point = reference_;
    for (std::size_t k = 0; k < point.size(); ++k) {
        point[k] *= objectives_[k].maximize ? -1 : 1;
    }
    return point;
}

double Archive::hypervolume() const {
    std::vector<std::vector<double>> points(entries_.size());
    std::ranges::transform(entries_, points.begin(), &Entry::objectives);
    double volume = dominated_volume(std::move(points), reference_);
    for (const double reference : reference_) {
        volume /= reference == 0 ? 1 : std::abs(reference);
    }
    return volume;
}

void Archive::add(Entry entry) {
    if (std::ranges::any_of(entries_,
                            [&](const Entry& kept) { return nowhere_worse(kept.objectives, entry.objectives); })) {
        return;
    }
    std::erase_if(entries_, [&](const Entry& kept) { return nowhere_worse(entry.objectives, kept.objectives); });
    const auto place = std::ranges::lower_bound(entries_, entry.objectives, {}, &Entry::objectives);
    entries_.insert(place, std::move(entry));
}

void Archive::fix_reference(std::span<const EvaluatedDesign> history) {
    reference_.assign(objectives_.size(), std::numeric_limits<double>::lowest());
    for (const EvaluatedDesign& design : history) {
        if (design.evaluation.outcome == Outcome::complete) {
            std::ranges::transform(fitness_of(design.evaluation, objectives_).objectives, reference_,
                                   reference_.begin(), [](double a, double b) { return std::max(a, b); });
        }
    }
    for (double& worst : reference_) {
        worst += worst == 0 ? 1 : 0.1 * std::abs(worst);
    }
}

}  // namespace fluxfront
