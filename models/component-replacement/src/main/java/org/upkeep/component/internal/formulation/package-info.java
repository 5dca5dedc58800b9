/** The ways to find a plan. They share no code with the evaluation. Not API. */
@NullMarked
package org.upkeep.component.internal.formulation;

import org.jspecify.annotations.NullMarked;
