//! The solver from outside, against methods too simple to be wrong. Every random test is seeded.

mod brute_force;
mod case;
mod correlated;
mod equilibria;
mod guarantees;
mod long_omega;
mod mixes;
mod paper;
mod partial;
mod policies;
mod searches;
mod sweeps;
