package org.upkeep.io;

import java.nio.file.Path;
import org.upkeep.InvalidInputException;
import org.upkeep.Outcome;
import org.upkeep.internal.exact.TreeCertificate;
import org.upkeep.io.internal.text.FileBytes;
import org.upkeep.io.internal.vipr.ViprVerifier;
import org.upkeep.io.internal.vipr.ViprWriter;
import org.upkeep.linear.Certificate;
import org.upkeep.linear.LinearModel;

/**
 * Exact proofs as VIPR 1.0 files, which can be verified with no solver, by Upkeep or another tool.
 *
 * <pre>{@code
 * var solution = Upkeep.of(model).options(Options.defaults().withCertificate()).solve();
 * CertificateFiles.write(solution.outcome().certificate().orElseThrow(), Path.of("plant.vipr"));
 * Outcome proved = CertificateFiles.verify(model, Path.of("plant.vipr"));
 * }</pre>
 */
public final class CertificateFiles {
  private CertificateFiles() {}

  /** Writes a certificate, gzipped if the name ends in {@code .gz}. */
  public static void write(Certificate certificate, Path file) {
    FileBytes.write(file, out -> ViprWriter.write((TreeCertificate) certificate, out));
  }

  /**
   * Returns what a file proves about a model: that it is infeasible, or that it has a point, which
   * is optimal if the bound is within the default gap of it. A certificate that is wrong, or is for
   * another model, gives a {@linkplain Outcome#failedCheck failed check} with the reason.
   *
   * @throws InvalidInputException if the file is malformed or too large
   */
  public static Outcome verify(LinearModel model, Path file) {
    return ViprVerifier.verify(model, file);
  }
}
