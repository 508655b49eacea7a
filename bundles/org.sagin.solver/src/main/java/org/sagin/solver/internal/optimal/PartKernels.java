package org.sagin.solver.internal.optimal;

/** The numerical kernels for one part, with their scratch space and the count of their work. */
record PartKernels(Balancer balancer, ArmGain gains, Effort effort, Tactics tactics) {
  static PartKernels of(Part part, Effort effort, Tactics tactics) {
    return new PartKernels(new Balancer(part, effort), new ArmGain(part, effort), effort, tactics);
  }
}
