#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/parameters/value_graph.hpp"
#include "problems/problem_file/document/source.hpp"
#include "problems/problem_file/sections/grades.hpp"
#include "problems/search_problem.hpp"

namespace fluxfront {

/// Turns the sections of a problem into definitions and variables, in the order in which they were written.
class SectionReader {
public:
    /// `stored` are the documents of the run that the problem comes from, if it does.
    explicit SectionReader(const Documents& stored);

    /// `reserved` are the names that an entry of `variables` may not have.
    void read_variables(const Entry& section, const std::vector<std::string>& reserved);

    /// Adds a key that no section declares.
    void read_definition(const Entry& entry, Definition definition);

    /// `others` are keys of the section that the caller reads.
    void read_section(const Entry& section, const std::string& name, const std::vector<ParameterSpec>& specs,
                      const std::vector<std::string>& others = {});

    /// Reads a section in which nothing varies or reads another section.
    Parameters read_constants(const Entry& section, const std::string& name, const std::vector<ParameterSpec>& specs,
                              const std::vector<std::string>& others = {}) const;

    /// A grade's name, or a user's steel: {bh: file, losses: file, ...}.
    std::shared_ptr<const Steel> read_steel(const Entry& entry, const std::string& path);

    /// Reads the file that an entry names, and keeps it for the run.
    const NamedText& read_file(const Entry& entry, const std::string& path);

    /// What a run must keep, beside the defaults of its keys, to be read in the same way again.
    std::map<std::string, std::string> defaults_to_store() const;

    std::vector<Definition> definitions;
    std::vector<Variable> variables;
    /// The files that were read, by the entry that names each.
    std::map<const Entry*, NamedText> files;
    Grades grades;
    /// What is not read of materials' files, or is assumed.
    std::vector<std::string> warnings;

private:
    struct Section;

    void read_group(const Entry& group, const std::string& prefix, const Section& section);
    void read_key(const Entry& entry, Definition& definition);
    void find_grade(Definition& definition);
    void apply_magnet_curve(const std::string& section);
    bool keeps_first_rules() const;
    void read_as_variable(const Entry& entry, Definition& definition, const std::string& path);

    const Documents* stored_;
    std::map<std::string, std::string> stored_defaults_;
    /// The base grades that users' steels take by default, by the path of that key.
    std::map<std::string, std::string> default_bases_;
};

}  // namespace fluxfront
