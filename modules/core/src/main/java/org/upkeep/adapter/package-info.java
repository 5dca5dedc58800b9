/**
 * Bases and parts for a solver of linear models. Implement {@link org.upkeep.adapter.Engine} for a
 * library that works in floating point, or extend {@link org.upkeep.adapter.DomainSolver} for one
 * that searches integer domains.
 */
@NullMarked
package org.upkeep.adapter;

import org.jspecify.annotations.NullMarked;
