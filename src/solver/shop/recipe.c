#include "recipe.h"

#include <math.h>

/* The time that an order takes of the whole plant. */
static double time_per_order(const ShopProblem *problem)
{
    return problem->mean_processing / problem->n_machines +
           problem->mean_round_trip / problem->n_vehicles / 4;
}

ShopRecipe shop_recipe_default(const ShopProblem *problem)
{
    return (ShopRecipe){SHOP_RANK_DEADLINE,
                        SHOP_RANK_LONG_TRIP,
                        problem->n_orders * time_per_order(problem) / 4,
                        0,
                        0.5,
                        TRUE,
                        FALSE};
}

/* Near the old span, or anywhere between a little and the whole plan. */
static double vary_span(double span, const ShopProblem *problem, TandemRandom *random)
{
    if (span > 0 && tandem_random_below(random, 2))
        return span * pow(2, 2 * tandem_random_unit(random) - 1);
    return time_per_order(problem) * (pow(2.0 * problem->n_orders, tandem_random_unit(random)) - 1);
}

void shop_recipe_vary(ShopRecipe *recipe, const ShopProblem *problem, TandemRandom *random)
{
    switch (tandem_random_below(random, problem->has_due_times ? 9 : 4)) {
    case 0:
        recipe->calm = tandem_random_below(random, SHOP_N_RANKS);
        break;
    case 1:
        recipe->patience = tandem_random_below(random, 3) ? vary_span(recipe->patience, problem, random) : 0;
        break;
    case 2:
        recipe->fullest = !recipe->fullest;
        break;
    case 3:
        recipe->work_ahead = !recipe->work_ahead;
        break;
    case 4:
        recipe->urgent = tandem_random_below(random, SHOP_RANK_LONG_TRIP + 1);
        break;
    case 5:
        recipe->fill_up = !recipe->fill_up;
        break;
    case 6:
        recipe->urgent = SHOP_RANK_EFFORT;
        recipe->machine_weight = tandem_random_unit(random);
        break;
    default:
        recipe->horizon = vary_span(recipe->horizon, problem, random);
    }
}
