package org.floc.solver.control.plantwide;

import java.util.Arrays;
import java.util.List;

import org.floc.solver.simulation.numerics.Vectors;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/**
 * The cost of a plan with its derivatives by the plan.
 *
 * @param fences the soft limits that the plan keeps, and of which the derivatives therefore show nothing
 */
record PlanCost(double cost, double[] gradient, double[][] hessian, List<Fence> fences) {
    /** A soft limit at one moment: a step costs weight × (step · normal − room)² once that is positive. */
    record Fence(double[] normal, double room, double weight) {
    }

    List<Fence> crossedBy(RealVector step) {
        return fences.stream().filter(fence -> step.dotProduct(new ArrayRealVector(fence.normal(), false))
                > fence.room()).toList();
    }

    /** The quadratic model that holds for steps across these fences. */
    PlanCost across(List<Fence> crossed) {
        double[] slopes = gradient.clone();
        double[][] curvatures = Arrays.stream(hessian).map(double[]::clone).toArray(double[][]::new);
        for (Fence fence : crossed) {
            for (int i = 0; i < slopes.length; i++) {
                double factor = 2 * fence.weight() * fence.normal()[i];
                slopes[i] -= factor * fence.room();
                Vectors.addTo(curvatures[i], factor, fence.normal());
            }
        }
        return new PlanCost(cost, slopes, curvatures, List.of());
    }
}
