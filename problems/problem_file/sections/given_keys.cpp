#include "problems/problem_file/sections/given_keys.hpp"

#include <algorithm>

namespace fluxfront {

void collect_by_dotted_key(const Entry& entry, const std::string& key, std::vector<Entry>& leaves) {
    if (entry.kind != Entry::Kind::map) {
        leaves.emplace_back(entry).key = key;
        return;
    }
    for (const Entry& child : entry.children) {
        collect_by_dotted_key(child, dotted(key, child.key), leaves);
    }
}

GivenKeys given_keys_of(const ProblemDefinition& problem, const Documents& stored) {
    std::vector<Entry> leaves;
    collect_by_dotted_key(*problem.root.find("machine"), "", leaves);
    GivenKeys given;
    given.file = [leaves, &stored](const std::string& key) {
        const Entry& entry = *std::ranges::find(leaves, key, &Entry::key);
        entry.scalar("machine." + key);
        return read_named_file(entry, "machine." + key, stored);
    };
    given.error = [&problem](const std::string& key, const ValueError& error) {
        return error.at(problem.where("machine." + key), "machine." + key);
    };
    for (const Entry& leaf : leaves) {
        given.texts[leaf.key] = leaf.children.empty() ? leaf.text : leaf.column_rules("machine." + leaf.key);
    }
    return given;
}

}  // namespace fluxfront
