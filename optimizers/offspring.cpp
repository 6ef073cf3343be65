#include "optimizers/offspring.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "optimizers/forecast.hpp"
#include "optimizers/variation.hpp"

namespace fluxfront {
namespace {

constexpr int brood_size = 50;
/// The front that is reported holds more than the parents, so the latest evaluations count as rivals too.
constexpr std::size_t recent_rivals = 500;

/// New designs, collected one by one.
class NewDesigns {
public:
    explicit NewDesigns(const Evaluator& evaluator) : evaluator_(evaluator) {}

    bool taken(const DesignVector& design) const {
        return evaluator_.has_evaluated(design) || std::ranges::find(designs_, design) != designs_.end();
    }

    /// Where there is no design, or it is taken, a random one stands in.
    void add(std::optional<DesignVector> design, Random& random) {
        if (!design || taken(*design)) {
            design = fresh_design(
                evaluator_.problem().variables(), [this](const DesignVector& d) { return taken(d); }, random);
        }
        if (design) {
            designs_.push_back(std::move(*design));
        }
    }

    const std::vector<DesignVector>& designs() const { return designs_; }

private:
    const Evaluator& evaluator_;
    std::vector<DesignVector> designs_;
};

/// The feasible points of objective space that a child has to improve on.
class Rivals {
public:
    explicit Rivals(const Members& parents) : ranges_(parents.fitnesses[0].objectives.size(), 1) {
        for (const Fitness& fitness : parents.fitnesses) {
            add(fitness);
        }
        for (std::size_t k = 0; k < ranges_.size() && !points_.empty(); ++k) {
            const auto [low, high] = std::ranges::minmax(points_, {}, [k](const auto& point) { return point[k]; });
            const double range = high[k] > low[k] ? high[k] - low[k] : std::abs(high[k]);
            ranges_[k] = range > 0 ? range : 1;
        }
    }

    void add(const Fitness& fitness) {
        if (fitness.shortfall.none()) {
            points_.push_back(fitness.objectives);
        }
    }

    /// By how much the point could worsen in all objectives before a rival dominated it (Balling's maximin fitness).
    /// It is large ahead of the front, in its gaps and beyond its ends.
    double lead_of(const std::vector<double>& point) const {
        double least = std::numeric_limits<double>::infinity();
        for (const std::vector<double>& rival : points_) {
            double lead = -std::numeric_limits<double>::infinity();
            for (std::size_t k = 0; k < point.size(); ++k) {
                lead = std::max(lead, (rival[k] - point[k]) / ranges_[k]);
            }
            least = std::min(least, lead);
        }
        return least;
    }

private:
    std::vector<double> ranges_;
    std::vector<std::vector<double>> points_;
};

}  // namespace

std::vector<DesignVector> first_designs(const Evaluator& evaluator, std::size_t count, bool with_start,
                                        Random& random) {
    const std::vector<Variable>& variables = evaluator.problem().variables();
    NewDesigns batch(evaluator);
    if (with_start) {
        batch.add(start_design(variables), random);
    }
    for (DesignVector& design : latin_hypercube(variables, count - batch.designs().size(), random)) {
        batch.add(std::move(design), random);
    }
    return batch.designs();
}

std::vector<DesignVector> offspring_of(const Members& parents, const Evaluator& evaluator, std::size_t count,
                                       Random& random) {
    const Forecast forecast(evaluator.problem(), evaluator.history());
    Rivals rivals(parents);
    for (const EvaluatedDesign& design :
         evaluator.history().last(std::min(evaluator.history().size(), recent_rivals))) {
        rivals.add(fitness_of(design.evaluation, evaluator.problem().objectives()));
    }
    NewDesigns batch(evaluator);
    for (std::size_t place = 0; place < count; ++place) {
        std::optional<DesignVector> best;
        Fitness best_guess;
        std::pair<Shortfall, double> best_score;
        for (int born = 0; born < brood_size; ++born) {
            DesignVector child = breed(evaluator.problem().variables(), parents.designs, random);
            if (batch.taken(child)) {
                continue;
            }
            Fitness guess = forecast.of(child);
            const std::pair score(guess.shortfall, -rivals.lead_of(guess.objectives));
            if (!best || score < best_score) {
                best = std::move(child);
                best_guess = std::move(guess);
                best_score = score;
            }
        }
        if (best) {
            rivals.add(best_guess);
        }
        batch.add(std::move(best), random);
    }
    return batch.designs();
}

}  // namespace fluxfront
