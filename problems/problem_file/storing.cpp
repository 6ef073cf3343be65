#include "problems/problem_file/storing.hpp"

#include <fmt/format.h>

#include "problems/duty/cycle.hpp"
#include "problems/problem_file/document/yaml.hpp"
#include "problems/problem_file/sections/cycle_entry.hpp"

namespace fluxfront {
namespace {

/// A copy in which each file's path gives way to the name of a document, which is added.
Entry with_files_stored(const Entry& entry, const std::map<const Entry*, NamedText>& files, Documents& documents) {
    Entry copy{entry.kind, entry.key, entry.text};
    if (const auto file = files.find(&entry); file != files.end()) {
        const bool of_steel = entry.key == "bh" || entry.key == "losses";
        copy.text = of_steel ? fmt::format("steel-{}-{}.csv", documents.size() + 1, entry.key)
                             : fmt::format("file-{}", documents.size() + 1);
        documents[copy.text] = file->second.text;
    }
    for (const Entry& child : entry.children) {
        copy.children.push_back(with_files_stored(child, files, documents));
    }
    return copy;
}

}  // namespace

Documents documents_to_store(const ProblemDefinition& problem, const SectionReader& reader) {
    Documents documents;
    Entry stored = with_files_stored(problem.root, reader.files, documents);
    if (problem.shared.cycle != nullptr) {
        Entry& duty = *stored.find("duty");
        duty.find("cycle")->text = cycle_document;
        std::erase_if(duty.children, [](const Entry& entry) { return is_cycle_hint(entry.key); });
        documents[cycle_document] = cycle_to_text(*problem.shared.cycle);
    }
    documents[problem_document] = to_yaml(stored);

    Entry defaults{.kind = Entry::Kind::map};
    std::map<std::string, std::string> in_use = problem.keys.defaults_in_use();
    in_use.merge(reader.defaults_to_store());
    for (const auto& [path, text] : in_use) {
        defaults.children.push_back({Entry::Kind::scalar, path, text});
    }
    documents[defaults_document] = to_yaml(defaults);
    documents[materials_document] = reader.grades.document();
    return documents;
}

}  // namespace fluxfront
