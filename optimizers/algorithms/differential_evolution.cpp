// Differential evolution with the selection of GDE3 (Kukkonen and Lampinen 2005), which for one objective is the
// classic one, and with F and CR adapting as in jDE (Brest et al. 2006).

#include "optimizers/algorithms/variation.hpp"

namespace fluxfront {
namespace {

class DifferentialEvolution final : public Algorithm {
public:
    DifferentialEvolution(const IslandContext& context, const Members& members)
        : Algorithm(context, best_members(members, members.size())) {}

    /// Its traits are the F and CR that made it, so those that breed survivors are handed on.
    std::optional<Member> child(std::size_t place, Random& random) const override {
        constexpr double redraw_chance = 0.1;
        const Member& target = members()[place % members().size()];
        const auto redrawn = [&] { return target.traits.size() != 2 || random_share(random) < redraw_chance; };
        const double factor = redrawn() ? 0.1 + 0.9 * random_share(random) : target.traits[0];
        const double crossover = redrawn() ? random_share(random) : target.traits[1];
        const DifferentialStep step{tournament_winner(members(), random).design, any_design(random), any_design(random),
                                    factor};
        DesignVector trial = stepped(variables(), target.design, step, crossover, random);
        constexpr double mutated_share = 0.25;  // a population of tens would otherwise lose its spread for good
        return Member{random_share(random) < mutated_share ? mutated(variables(), trial, random) : trial,
                      {factor, crossover}};
    }

    /// A child replaces a target that it dominates, and joins one that it trades off against.
    Members survivors(const std::vector<std::optional<Member>>& children, Random& /*random*/) const override {
        Members pool = members();
        for (std::size_t place = 0; place < children.size(); ++place) {
            const std::optional<Member>& trial = children[place];
            const bool has_target = place < members().size();
            if (!trial || (has_target && dominates(pool[place].fitness, trial->fitness))) {
                continue;
            }
            if (has_target && !dominates(trial->fitness, pool[place].fitness) &&
                trial->fitness.objectives != pool[place].fitness.objectives) {
                pool.push_back(*trial);
            } else {
                (has_target ? pool[place] : pool.emplace_back()) = *trial;
            }
        }
        return best_members(pool, context().settings.population);
    }

private:
    const DesignVector& any_design(Random& random) const {
        return members()[random_index(random, members().size())].design;
    }
};

}  // namespace

std::unique_ptr<Algorithm> make_differential_evolution(const IslandContext& context, const Members& members) {
    return std::make_unique<DifferentialEvolution>(context, members);
}

}  // namespace fluxfront
