/**
 * The tests that Upkeep's own solvers and families pass, for use on yours with JUnit 5: extend
 * {@link org.upkeep.testkit.SolverSuite} or {@link org.upkeep.testkit.FamilySuite}, and keep known
 * answers as {@link org.upkeep.testkit.KnownCase}s.
 */
@NullMarked
package org.upkeep.testkit;

import org.jspecify.annotations.NullMarked;
