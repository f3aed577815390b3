package io.permscape.examples.queues;

/** A customer's job, and what each unit of time until it is done costs. */
record Job(int duration, int weight) {}
