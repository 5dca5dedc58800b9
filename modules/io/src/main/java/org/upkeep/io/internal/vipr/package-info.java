/**
 * Certificates in the VIPR 1.0 format of Cheung, Gleixner and Steffy (2017). The verifier shares no
 * arithmetic with the code that finds proofs.
 */
@NullMarked
package org.upkeep.io.internal.vipr;

import org.jspecify.annotations.NullMarked;
