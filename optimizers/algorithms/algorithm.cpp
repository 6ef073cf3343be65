#include "optimizers/algorithms/algorithm.hpp"

#include <algorithm>
#include <iterator>
#include <limits>

#include "optimizers/algorithms/ranking.hpp"

namespace fluxfront {

std::vector<Fitness> fitnesses_of(const Members& members) {
    std::vector<Fitness> fitnesses(members.size());
    std::ranges::transform(members, fitnesses.begin(), &Member::fitness);
    return fitnesses;
}

std::vector<DesignVector> member_designs(const std::vector<Members>& populations) {
    std::vector<DesignVector> designs;
    for (const Members& members : populations) {
        std::ranges::transform(members, std::back_inserter(designs), &Member::design);
    }
    return designs;
}

Members best_members(const Members& members, std::size_t count) {
    std::vector<std::size_t> order = rank_by_fitness(fitnesses_of(members));
    order.resize(std::min(count, order.size()));
    Members best(order.size());
    std::ranges::transform(order, best.begin(), [&](std::size_t i) { return members[i]; });
    return best;
}

Members undominated_members(const Members& members) {
    Shortfall least{std::numeric_limits<double>::infinity()};
    for (const Member& member : members) {
        least = std::min(least, member.fitness.shortfall);
    }
    Members closest;
    std::ranges::copy_if(members, std::back_inserter(closest),
                         [&](const Member& member) { return member.fitness.shortfall == least; });
    if (!least.none()) {
        return closest;
    }
    std::vector<std::vector<double>> points(closest.size());
    std::ranges::transform(closest, points.begin(), [](const Member& member) { return member.fitness.objectives; });
    Members undominated;
    for (std::size_t i = 0; const std::size_t rank : dominance_ranks(points)) {
        if (rank == 0) {
            undominated.push_back(std::move(closest[i]));
        }
        ++i;
    }
    return undominated;
}

Members Algorithm::survivors(const std::vector<std::optional<Member>>& children, Random& random) const {
    Members born;
    for (const std::optional<Member>& one : children) {
        if (one) {
            born.push_back(*one);
        }
    }
    return admit(born, random);
}

Members Algorithm::admit(const Members& candidates, Random& /*random*/) const {
    Members pool = members_;
    pool.insert(pool.end(), candidates.begin(), candidates.end());
    return best_members(pool, context_.settings.population);
}

const std::vector<AlgorithmKind>& algorithm_kinds() {
    static const std::vector<AlgorithmKind> kinds = {
        {"hybrid", make_hybrid},         {"nsga2", make_nsga2},    {"de", make_differential_evolution},
        {"pso", make_particle_swarm},    {"moead", make_moead},    {"lhs", make_latin_sweep, true},
        {"grid", make_grid_sweep, true}, {"surrogate", make_nsga2}};
    return kinds;
}

const AlgorithmKind& algorithm_kind(const std::string& name) {
    return algorithm_kinds().at(std::ranges::find(algorithm_kinds(), name, &AlgorithmKind::name) -
                                algorithm_kinds().begin());
}

bool sweeps_only(const SearchSettings& settings) {
    return std::ranges::all_of(settings.algorithms, &AlgorithmKind::sweep, algorithm_kind);
}

}  // namespace fluxfront
