package org.sagin.solver.internal.optimal;

/** The numerical kernels for one part, with their scratch space and the count of their work. */
record Tools(Balancer balancer, ArmGain gains, Effort effort) {
  static Tools of(Part part, Effort effort) {
    return new Tools(new Balancer(part, effort), new ArmGain(part, effort), effort);
  }
}
