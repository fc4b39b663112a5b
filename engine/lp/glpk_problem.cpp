#include "engine/lp/glpk_problem.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

#include <glpk.h>

#include <cmath>
#include <csetjmp>

namespace ghostwalk::lp {

namespace {

/// Frees GLPK's state when its thread ends; GLPK itself would leak it.
struct GlpkEnvironment {
    GlpkEnvironment() = default;
    ~GlpkEnvironment() { glp_free_env(); }
    GlpkEnvironment(const GlpkEnvironment&) = delete;
    GlpkEnvironment& operator=(const GlpkEnvironment&) = delete;

    std::string lastWords;
    int failures = 0;
    /// Of the innermost call into GLPK.
    std::jmp_buf* wayOut = nullptr;
};

GlpkEnvironment& environment() {
    thread_local GlpkEnvironment own;
    return own;
}

int keepWords(void* /*info*/, const char* words) {
    // The message is followed by its place in GLPK's source.
    if (!std::string_view(words).starts_with("Error detected")) {
        environment().lastWords = trimmed(words);
    }
    return 1;
}

/// GLPK aborts if this returns, and no exception may pass through it. Its manual prescribes a long jump.
void leaveFatalError(void* /*info*/) {
    if (environment().wayOut != nullptr) {
        std::longjmp(*environment().wayOut, 1);
    }
}

/// Calls a function of GLPK's that can fail. The jump skips no destructor, as the caller owns the arguments.
template <class Function, class... Arguments>
auto guarded(Function function, Arguments... arguments) {
    struct Exit {
        std::jmp_buf here{};
        std::jmp_buf* outer = std::exchange(environment().wayOut, &here);
        ~Exit() { environment().wayOut = outer; }
    } exit;
    if (setjmp(exit.here) != 0) {
        glp_free_env();
        ++environment().failures;
        throw std::runtime_error("the LP solver GLPK failed: " + environment().lastWords);
    }
    return function(arguments...);
}

glp_prob* createProblem() {
    environment().lastWords.clear();
    glp_term_out(GLP_OFF);
    glp_term_hook(keepWords, nullptr);
    glp_error_hook(leaveFatalError, nullptr);
    return guarded(glp_create_prob);
}

/// GLPK counts from 1, and skips the first element of an array.
std::vector<int> fromOne(const std::vector<int>& numbers) {
    std::vector<int> shifted{0};
    shifted.reserve(numbers.size() + 1);
    for (const int number : numbers) {
        shifted.push_back(number + 1);
    }
    return shifted;
}

Place placeOf(int status) {
    if (status == GLP_BS) {
        return Place::Basic;
    }
    return status == GLP_NU ? Place::AtUpper : Place::AtLower;
}

int statusOf(Place place) {
    if (place == Place::Basic) {
        return GLP_BS;
    }
    return place == Place::AtUpper ? GLP_NU : GLP_NL;
}

struct SearchWatch {
    const Monitor& monitor;
    GlpkProblem* problem = nullptr;
    const GlpkProblem::LazySearch* search = nullptr;
    int nodes = 0;
    bool started = false;
    std::exception_ptr failure{};
};

void steerSearch(glp_tree* tree, SearchWatch& watch) {
    const int reason = glp_ios_reason(tree);
    watch.monitor.check();
    if (reason == GLP_ISELECT && watch.nodes++ % 64 == 0) {
        watch.monitor.report(fmt::format("Branch and bound: node {}", watch.nodes));
    } else if (reason == GLP_IROWGEN && watch.search != nullptr) {
        for (const Row& row : watch.search->violatedRows(watch.problem->values())) {
            watch.problem->addRow(row.columns, static_cast<double>(row.demand));
        }
    } else if (reason == GLP_IHEUR && watch.search != nullptr && !std::exchange(watch.started, true)) {
        std::vector<double> shifted{0};
        append(shifted, watch.search->start);
        guarded(glp_ios_heur_sol, tree, shifted.data());
    }
}

/// GLPK survives no exception, so one is kept for later, and GLPK is asked to stop.
void watchSearch(glp_tree* tree, void* info) {
    auto& watch = *static_cast<SearchWatch*>(info);
    const int failures = environment().failures;
    try {
        steerSearch(tree, watch);
    } catch (...) {
        watch.failure = std::current_exception();
    }
    if (environment().failures != failures) {
        // The tree has been freed, so there is no search to return to.
        leaveFatalError(nullptr);
    }
    if (watch.failure ||
        (watch.search != nullptr && std::chrono::steady_clock::now() >= watch.search->deadline)) {
        glp_ios_terminate(tree);
    }
}

void branch(glp_prob* problem, SearchWatch watch) {
    glp_iocp options;
    glp_init_iocp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.gmi_cuts = GLP_ON;
    if (watch.search != nullptr) {
        // Its rounding would accept solutions without asking for the missing rows.
        options.sr_heur = GLP_OFF;
        options.tol_obj = watch.search->objectiveTolerance;
    }
    options.cb_func = watchSearch;
    options.cb_info = &watch;
    guarded(glp_intopt, problem, &options);
    if (watch.failure) {
        std::rethrow_exception(watch.failure);
    }
}

} // namespace

void GlpkProblem::Deleter::operator()(glp_prob* problem) const {
    if (failures == environment().failures) {
        glp_delete_prob(problem);
    }
}

GlpkProblem::GlpkProblem() : problem_(createProblem(), {environment().failures}) {}

glp_prob* GlpkProblem::problem() const {
    if (problem_.get_deleter().failures != environment().failures) {
        throw std::runtime_error("the LP was lost when the LP solver GLPK failed");
    }
    return problem_.get();
}

void GlpkProblem::addColumn(double cost, double lower, std::optional<double> upper,
                            const std::vector<int>& rows) {
    startPrimal_ = !rows.empty();
    const int column = guarded(glp_add_cols, problem(), 1);
    guarded(glp_set_obj_coef, problem(), column, cost);
    setBounds(column - 1, lower, upper);
    guarded(glp_set_col_stat, problem(), column, GLP_NL);
    const std::vector<double> ones(rows.size() + 1, 1);
    guarded(glp_set_mat_col, problem(), column, sizeOf(rows), fromOne(rows).data(), ones.data());
}

void GlpkProblem::addRow(const std::vector<int>& columns, double demand) {
    const int row = guarded(glp_add_rows, problem(), 1);
    setDemand(row - 1, demand);
    const std::vector<double> ones(columns.size() + 1, 1);
    guarded(glp_set_mat_row, problem(), row, sizeOf(columns), fromOne(columns).data(), ones.data());
}

void GlpkProblem::setBounds(int column, double lower, std::optional<double> upper) {
    int type = GLP_LO;
    if (upper) {
        type = *upper > lower ? GLP_DB : GLP_FX;
    }
    guarded(glp_set_col_bnds, problem(), column + 1, type, lower, upper.value_or(0));
}

void GlpkProblem::setCost(int column, double cost) {
    startPrimal_ = true;
    guarded(glp_set_obj_coef, problem(), column + 1, cost);
}

void GlpkProblem::setDemand(int row, double demand) {
    guarded(glp_set_row_bnds, problem(), row + 1, GLP_LO, demand, 0);
}

void GlpkProblem::removeRows(const std::vector<int>& rows) {
    if (!rows.empty()) {
        guarded(glp_del_rows, problem(), sizeOf(rows), fromOne(rows).data());
    }
}

void GlpkProblem::forgetBasis() {
    startPrimal_ = false;
    for (int column = 1; column <= glp_get_num_cols(problem()); ++column) {
        guarded(glp_set_col_stat, problem(), column, GLP_NL);
    }
    for (int row = 1; row <= glp_get_num_rows(problem()); ++row) {
        guarded(glp_set_row_stat, problem(), row, GLP_BS);
    }
}

bool GlpkProblem::optimise(const Monitor& monitor) {
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    // New columns and costs leave the basis primal feasible, and every other change leaves it dual feasible.
    options.meth = std::exchange(startPrimal_, false) ? GLP_PRIMAL : GLP_DUALP;
    options.tol_dj = 1e-9;
    // Short bursts let a cancellation through; counting pivots rather than time keeps runs repeatable.
    // Each burst starts its perturbation and pricing afresh, which a large degenerate program cannot afford
    // often.
    const int columns = glp_get_num_cols(problem());
    options.it_lim = columns < 500 ? 200 : 2'000;
    // With upper bounds, long steps flip many columns in one pivot: a tenth of the pivots on a large k-ECSS.
    if (columns >= 500 && glp_get_col_type(problem(), 1) == GLP_DB) {
        options.r_test = GLP_RT_FLIP;
    }
    const int size = glp_get_num_rows(problem()) + columns;
    bool restarted = false;
    for (int burst = 0; burst < 10 + size / 10; ++burst) {
        monitor.check();
        const int outcome = guarded(glp_simplex, problem(), &options);
        if (outcome == 0) {
            return glp_get_status(problem()) == GLP_OPT;
        }
        if (outcome != GLP_EITLIM) {
            if (std::exchange(restarted, true)) {
                return false;
            }
            guarded(glp_std_basis, problem());
        }
    }
    return false;
}

bool GlpkProblem::startInIntegers(const Monitor& monitor) {
    for (const int column : indices(glp_get_num_cols(problem()))) {
        guarded(glp_set_col_kind, problem(), column + 1, GLP_IV);
    }
    return optimise(monitor);
}

std::vector<std::int64_t> GlpkProblem::wholeValues() const {
    return mapped(indices(glp_get_num_cols(problem())),
                  [&](int j) -> std::int64_t { return std::llround(glp_mip_col_val(problem(), j + 1)); });
}

std::optional<std::vector<std::int64_t>> GlpkProblem::optimiseInIntegers(const Monitor& monitor) {
    if (!startInIntegers(monitor)) {
        return std::nullopt;
    }
    branch(problem(), {monitor});
    return glp_mip_status(problem()) == GLP_OPT ? std::optional(wholeValues()) : std::nullopt;
}

GlpkProblem::Found GlpkProblem::branchAndCut(const LazySearch& search, const Monitor& monitor) {
    if (!startInIntegers(monitor)) {
        return {};
    }
    branch(problem(), {monitor, this, &search});
    const int status = glp_mip_status(problem());
    return {status == GLP_OPT || status == GLP_FEAS ? wholeValues() : std::vector<std::int64_t>(),
            status == GLP_OPT, glp_mip_obj_val(problem())};
}

Basis GlpkProblem::basis() const {
    return {mapped(indices(glp_get_num_cols(problem())),
                   [&](int j) { return placeOf(glp_get_col_stat(problem(), j + 1)); }),
            mapped(indices(glp_get_num_rows(problem())),
                   [&](int i) { return placeOf(glp_get_row_stat(problem(), i + 1)); })};
}

void GlpkProblem::setBasis(const Basis& basis) {
    for (int column = 0; column < sizeOf(basis.columns); ++column) {
        guarded(glp_set_col_stat, problem(), column + 1, statusOf(basis.columns[column]));
    }
    for (int row = 0; row < sizeOf(basis.rows); ++row) {
        guarded(glp_set_row_stat, problem(), row + 1, statusOf(basis.rows[row]));
    }
}

std::vector<double> GlpkProblem::values() const {
    return mapped(indices(glp_get_num_cols(problem())),
                  [&](int j) { return glp_get_col_prim(problem(), j + 1); });
}

std::vector<double> GlpkProblem::duals() const {
    return mapped(indices(glp_get_num_rows(problem())),
                  [&](int i) { return glp_get_row_dual(problem(), i + 1); });
}

} // namespace ghostwalk::lp
