package org.upkeep.io.internal.vipr;

import static java.math.BigDecimal.ONE;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.upkeep.internal.exact.ExactPoint;
import org.upkeep.internal.exact.Fraction;
import org.upkeep.internal.exact.TreeCertificate;

/** Writes a certificate's sections: the problem, the claim, the solution and the derivations. */
public final class ViprWriter {
  /** A line is broken once it is this long, since one vector may have megabytes of digits. */
  private static final int LINE = 10_000;

  private final ViprProblem problem;
  private final Writer out;

  private ViprWriter(ViprProblem problem, Writer out) {
    this.problem = problem;
    this.out = out;
  }

  public static void write(TreeCertificate certificate, OutputStream stream) throws IOException {
    var out = new BufferedWriter(new OutputStreamWriter(stream, US_ASCII), 1 << 16);
    var problem = new ViprProblem(certificate.model());
    var writer = new ViprWriter(problem, out);
    writer.problem();
    writer.claim(certificate);
    new TreeDerivation(certificate, problem, writer).write();
    out.flush();
  }

  private void problem() throws IOException {
    out.write("VER 1.0\nVAR " + problem.variables.size() + "\n");
    for (String name : problem.variables) {
      out.write(name + "\n");
    }
    int[] integers = problem.integers();
    out.write("INT " + integers.length + "\n");
    for (int j : integers) {
      out.write(j + "\n");
    }
    out.write("OBJ " + problem.direction() + "\n" + vector(problem.objective) + "\n");
    out.write("CON " + problem.constraints.size() + " " + problem.boundCount + "\n");
    for (int i = 0; i < problem.constraints.size(); i++) {
      out.write(problem.constraintNames.get(i) + " " + text(problem.constraints.get(i)) + "\n");
    }
  }

  private void claim(TreeCertificate certificate) throws IOException {
    if (certificate.best().isEmpty()) {
      out.write("RTP infeas\nSOL 0\n");
      return;
    }
    ExactPoint best = certificate.best().get();
    Rational bound = objective(certificate, certificate.bound().orElseThrow());
    Rational reached = objective(certificate, certificate.exact().cost(best));
    boolean minimised = problem.model.sense().sign() > 0;
    out.write("RTP range " + (minimised ? bound + " " + reached : reached + " " + bound) + "\n");
    var values = new LinkedHashMap<Integer, Rational>();
    for (int j = 0; j < problem.variables.size(); j++) {
      if (j == problem.model.columnCount()) {
        values.put(j, Rational.of(ONE));
      } else if (best.numerator(j).signum() != 0) {
        values.put(j, Rational.of(best.numerator(j), best.denominator()));
      }
    }
    out.write("SOL 1\nbest " + vector(values) + "\n");
  }

  /** Returns a cost, which is minimised and lacks the constant, as a value of the objective. */
  static Rational objective(TreeCertificate certificate, Fraction cost) {
    Fraction whole = cost.plus(certificate.exact().constant());
    return Rational.of(whole.numerator(), whole.denominator())
        .times(certificate.model().sense().sign());
  }

  void startDerivations(long count) throws IOException {
    out.write("DER " + count + "\n");
  }

  /** Writes a derivation; {@code lastUse} is the last that refers to it, or -1 if not known. */
  void derivation(int position, String constraint, String reason, int lastUse) throws IOException {
    out.write("d" + position + " " + constraint + " { " + reason + " } " + lastUse + "\n");
  }

  static String text(Constraint constraint) {
    return relation(constraint.sense(), constraint.side()) + vector(constraint.terms());
  }

  /** Returns a constraint's text as far as its terms. */
  static String relation(int sense, Rational side) {
    return Constraint.LETTERS.charAt(sense + 1) + " " + side + " ";
  }

  static String vector(Map<Integer, Rational> entries) {
    var text = new StringBuilder().append(entries.size());
    int lineStart = 0;
    for (var entry : entries.entrySet()) {
      boolean full = text.length() - lineStart > LINE;
      lineStart = full ? text.length() : lineStart;
      text.append(full ? '\n' : ' ').append(entry.getKey()).append(' ').append(entry.getValue());
    }
    return text.toString();
  }
}
