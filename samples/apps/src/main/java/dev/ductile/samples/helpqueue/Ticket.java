package dev.ductile.samples.helpqueue;

record Ticket(String id, String names, String location, String issue) {}
