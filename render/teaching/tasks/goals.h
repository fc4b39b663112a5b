#pragma once

#include "render/teaching/tasks/brief.h"

/// What can be asked. `catalogue.cpp` gives each its name in lessons.
namespace ghostwalk::goal {

Task weakestCut(const Brief& brief);
Task violatedCut(const Brief& brief);
Task tightCut(const Brief& brief);
Task tokenOwner(const Brief& brief);
Task crossingSet(const Brief& brief);
Task emptyDiagonal(const Brief& brief);
Task droppedCorner(const Brief& brief);
Task unheldEdge(const Brief& brief);
Task crossingCut(const Brief& brief);
Task overBound(const Brief& brief);
Task anyMove(const Brief& brief);
Task dropMove(const Brief& brief);
Task contractionMove(const Brief& brief);
Task ghostMove(const Brief& brief);
Task wholeRun(const Brief& brief);
Task nextPoint(const Brief& brief);
Task cutValue(const Brief& brief);
Task cutCount(const Brief& brief);
Task faceValue(const Brief& brief);
Task lowestCut(const Brief& brief);
Task bundleValue(const Brief& brief);
Task tokenCount(const Brief& brief);
Task promiseOnCut(const Brief& brief);
Task boundByTerms(const Brief& brief);
Task mostMoves(const Brief& brief);
Task scaleFactor(const Brief& brief);
Task closureCost(const Brief& brief);
Task roundUpCost(const Brief& brief);
Task lossOfDrop(const Brief& brief);
Task parityBundle(const Brief& brief);
Task affordableTokens(const Brief& brief);
Task deepestFall(const Brief& brief);
Task lightestBundle(const Brief& brief);
Task heaviestBundle(const Brief& brief);
Task leastGhost(const Brief& brief);
Task firstBetterK(const Brief& brief);
Task networkOnBudget(const Brief& brief);
Task cheapestNetwork(const Brief& brief);
Task networkOfHalves(const Brief& brief);
Task fewestLinks(const Brief& brief);
Task mendedGadgets(const Brief& brief);
Task rebalancedGadget(const Brief& brief);
Task cornersToSwap(const Brief& brief);
Task movedFractions(const Brief& brief);
Task withoutFloors(const Brief& brief);
Task shutInFraction(const Brief& brief);
Task shutInDespiteMinimality(const Brief& brief);
Task tradedFractions(const Brief& brief);
Task leastFloors(const Brief& brief);
Task builtBarrier(const Brief& brief);

/// Any legal move in this state, and nothing after it.
Task moveIn(const Brief& brief, const RoundingState& state);

} // namespace ghostwalk::goal
