#include "optimizers/algorithms/algorithm.hpp"

#include <algorithm>

namespace fluxfront {

std::vector<Fitness> fitnesses_of(const Members& members) {
    std::vector<Fitness> fitnesses(members.size());
    std::ranges::transform(members, fitnesses.begin(), &Member::fitness);
    return fitnesses;
}

Members best_members(const Members& members, std::size_t count) {
    std::vector<std::size_t> order = rank_by_fitness(fitnesses_of(members));
    order.resize(std::min(count, order.size()));
    Members best(order.size());
    std::ranges::transform(order, best.begin(), [&](std::size_t i) { return members[i]; });
    return best;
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

Members Algorithm::admit(const Members& newcomers, Random& /*random*/) const {
    Members pool = members_;
    pool.insert(pool.end(), newcomers.begin(), newcomers.end());
    return best_members(pool, context_.settings.population);
}

const std::vector<AlgorithmKind>& algorithm_kinds() {
    static const std::vector<AlgorithmKind> kinds = {
        {"hybrid", make_hybrid},        {"nsga2", make_nsga2}, {"de", make_differential_evolution},
        {"pso", make_particle_swarm},   {"moead", make_moead}, {"lhs", make_latin_sweep, true},
        {"grid", make_grid_sweep, true}};
    return kinds;
}

const AlgorithmKind& algorithm_kind(const std::string& name) {
    return algorithm_kinds().at(std::ranges::find(algorithm_kinds(), name, &AlgorithmKind::name) -
                                algorithm_kinds().begin());
}

}  // namespace fluxfront
