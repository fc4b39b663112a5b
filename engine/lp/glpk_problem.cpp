#include "engine/lp/glpk_problem.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"

#include <glpk.h>

#include <cmath>

namespace ghostwalk::lp {

namespace {

/// Frees GLPK's state when its thread ends; GLPK itself would leak it.
struct GlpkEnvironment {
    GlpkEnvironment() { glp_term_out(GLP_OFF); }
    ~GlpkEnvironment() { glp_free_env(); }
    GlpkEnvironment(const GlpkEnvironment&) = delete;
    GlpkEnvironment& operator=(const GlpkEnvironment&) = delete;
};

glp_prob* createProblem() {
    thread_local const GlpkEnvironment environment;
    return glp_create_prob();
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
    int nodes = 0;
};

/// No exception may pass through GLPK, so this only asks it to stop.
void watchSearch(glp_tree* tree, void* info) {
    auto& watch = *static_cast<SearchWatch*>(info);
    if (watch.monitor.stop.stop_requested()) {
        glp_ios_terminate(tree);
    } else if (glp_ios_reason(tree) == GLP_ISELECT && watch.nodes++ % 64 == 0 && watch.monitor.onProgress) {
        watch.monitor.onProgress(fmt::format("Branch and bound: node {}", watch.nodes));
    }
}

} // namespace

void GlpkProblem::Deleter::operator()(glp_prob* problem) const {
    glp_delete_prob(problem);
}

GlpkProblem::GlpkProblem() : problem_(createProblem()) {}

void GlpkProblem::addColumn(double cost, double lower, std::optional<double> upper,
                            const std::vector<int>& rows) {
    startPrimal_ = !rows.empty();
    const int column = glp_add_cols(problem_.get(), 1);
    glp_set_obj_coef(problem_.get(), column, cost);
    setBounds(column - 1, lower, upper);
    glp_set_col_stat(problem_.get(), column, GLP_NL);
    const std::vector<double> ones(rows.size() + 1, 1);
    glp_set_mat_col(problem_.get(), column, sizeOf(rows), fromOne(rows).data(), ones.data());
}

void GlpkProblem::addRow(const std::vector<int>& columns, double demand) {
    const int row = glp_add_rows(problem_.get(), 1);
    setDemand(row - 1, demand);
    const std::vector<double> ones(columns.size() + 1, 1);
    glp_set_mat_row(problem_.get(), row, sizeOf(columns), fromOne(columns).data(), ones.data());
}

void GlpkProblem::setBounds(int column, double lower, std::optional<double> upper) {
    int type = GLP_LO;
    if (upper) {
        type = *upper > lower ? GLP_DB : GLP_FX;
    }
    glp_set_col_bnds(problem_.get(), column + 1, type, lower, upper.value_or(0));
}

void GlpkProblem::setCost(int column, double cost) {
    startPrimal_ = true;
    glp_set_obj_coef(problem_.get(), column + 1, cost);
}

void GlpkProblem::setDemand(int row, double demand) {
    glp_set_row_bnds(problem_.get(), row + 1, GLP_LO, demand, 0);
}

void GlpkProblem::removeRows(const std::vector<int>& rows) {
    if (!rows.empty()) {
        glp_del_rows(problem_.get(), sizeOf(rows), fromOne(rows).data());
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
    options.it_lim = 200;
    const int size = glp_get_num_rows(problem_.get()) + glp_get_num_cols(problem_.get());
    bool restarted = false;
    for (int burst = 0; burst < 10 + size / 10; ++burst) {
        monitor.check();
        const int outcome = glp_simplex(problem_.get(), &options);
        if (outcome == 0) {
            return glp_get_status(problem_.get()) == GLP_OPT;
        }
        if (outcome != GLP_EITLIM) {
            if (std::exchange(restarted, true)) {
                return false;
            }
            glp_std_basis(problem_.get());
        }
    }
    return false;
}

std::optional<std::vector<std::int64_t>> GlpkProblem::optimiseInIntegers(const Monitor& monitor) {
    const std::vector<int> columns = indices(glp_get_num_cols(problem_.get()));
    for (const int column : columns) {
        glp_set_col_kind(problem_.get(), column + 1, GLP_IV);
    }
    if (!optimise(monitor)) {
        return std::nullopt;
    }
    SearchWatch watch{monitor};
    glp_iocp options;
    glp_init_iocp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.gmi_cuts = GLP_ON;
    options.cb_func = watchSearch;
    options.cb_info = &watch;
    glp_intopt(problem_.get(), &options);
    monitor.check();
    if (glp_mip_status(problem_.get()) != GLP_OPT) {
        return std::nullopt;
    }
    return mapped(
        columns, [&](int j) -> std::int64_t { return std::llround(glp_mip_col_val(problem_.get(), j + 1)); });
}

Basis GlpkProblem::basis() const {
    glp_prob* const problem = problem_.get();
    return {mapped(indices(glp_get_num_cols(problem)),
                   [&](int j) { return placeOf(glp_get_col_stat(problem, j + 1)); }),
            mapped(indices(glp_get_num_rows(problem)),
                   [&](int i) { return placeOf(glp_get_row_stat(problem, i + 1)); })};
}

void GlpkProblem::setBasis(const Basis& basis) {
    for (int column = 0; column < sizeOf(basis.columns); ++column) {
        glp_set_col_stat(problem_.get(), column + 1, statusOf(basis.columns[column]));
    }
    for (int row = 0; row < sizeOf(basis.rows); ++row) {
        glp_set_row_stat(problem_.get(), row + 1, statusOf(basis.rows[row]));
    }
}

std::vector<double> GlpkProblem::values() const {
    return mapped(indices(glp_get_num_cols(problem_.get())),
                  [&](int j) { return glp_get_col_prim(problem_.get(), j + 1); });
}

std::vector<double> GlpkProblem::duals() const {
    return mapped(indices(glp_get_num_rows(problem_.get())),
                  [&](int i) { return glp_get_row_dual(problem_.get(), i + 1); });
}

} // namespace ghostwalk::lp
