#include "app/commands/flags.hpp"
#include "app/library/import.hpp"
#include "reports/inputs/lamination_report.hpp"

namespace fluxfront {

CommandResult run_import(const Arguments& arguments) {
    const library::Imported imported = library::import_drawing({{arguments.files.begin(), arguments.files.end()},
                                                                arguments.overrides,
                                                                arguments.out,
                                                                arguments.drawing,
                                                                arguments.overwrite});
    return {lamination_report(imported.lamination).lines("assumed", imported.assumed).lines("files", imported.written)};
}

}  // namespace fluxfront
