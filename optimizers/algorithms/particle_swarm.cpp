// A multi-objective particle swarm after OMOPSO (Sierra and Coello 2005). A member is a particle's best design so far,
// and its traits are the particle's position and velocity, with each range as 0 to 1.

#include <algorithm>

#include "optimizers/algorithms/variation.hpp"

namespace fluxfront {
namespace {

class ParticleSwarm final : public Algorithm {
public:
    ParticleSwarm(const IslandContext& context, const Members& members)
        : Algorithm(context, members), leaders_(undominated_members(best_members(members, members.size()))) {}

    std::optional<Member> child(std::size_t place, Random& random) const override {
        constexpr double turbulent_share = 1.0 / 3;
        const Member& particle = members()[place % members().size()];
        Member flown = flight_of(particle, tournament_winner(leaders_, random).design, random);
        if (random_share(random) < turbulent_share) {
            flown.design = mutated(variables(), flown.design, random);
        }
        for (std::size_t i = 0; i < variables().size(); ++i) {
            flown.traits[i] = position_of(variables()[i], flown.design[i]);
        }
        return flown;
    }

    /// A particle always flies on, and keeps its best design only if that dominates the new one.
    Members survivors(const std::vector<std::optional<Member>>& children, Random& random) const override {
        Members swarm = members();
        for (std::size_t place = 0; place < children.size(); ++place) {
            const std::optional<Member>& flown = children[place];
            if (!flown) {
                continue;
            }
            if (place >= members().size()) {
                swarm.push_back(*flown);
            } else if (dominates(flown->fitness, swarm[place].fitness) ||
                       (!dominates(swarm[place].fitness, flown->fitness) && random_share(random) < 0.5)) {
                swarm[place] = *flown;
            } else {
                swarm[place].traits = flown->traits;
            }
        }
        return swarm;
    }

private:
    Member flight_of(const Member& particle, const DesignVector& leader, Random& random) const {
        const std::size_t size = variables().size();
        const bool in_flight = particle.traits.size() == 2 * size;
        const double inertia = 0.1 + 0.4 * random_share(random);
        const double own_pull = (1.5 + 0.5 * random_share(random)) * random_share(random);
        const double leader_pull = (1.5 + 0.5 * random_share(random)) * random_share(random);
        Member flown{particle.design, std::vector<double>(2 * size)};
        for (std::size_t i = 0; i < size; ++i) {
            const Variable& variable = variables()[i];
            if (variable.kind == VariableKind::categorical) {
                flown.design[i] = random_share(random) < 0.5 ? leader[i] : particle.design[i];
                continue;
            }
            const double best = position_of(variable, particle.design[i]);
            const double at = in_flight ? particle.traits[i] : best;
            const double velocity = inertia * (in_flight ? particle.traits[size + i] : 0) + own_pull * (best - at) +
                                    leader_pull * (position_of(variable, leader[i]) - at);
            flown.design[i] = value_at(variable, at + velocity);
            flown.traits[size + i] = at + velocity < 0 || at + velocity > 1 ? 0 : velocity;
        }
        return flown;
    }

    Members leaders_;  // the non-dominated members, the least crowded first
};

}  // namespace

std::unique_ptr<Algorithm> make_particle_swarm(const IslandContext& context, const Members& members) {
    return std::make_unique<ParticleSwarm>(context, members);
}

}  // namespace fluxfront
