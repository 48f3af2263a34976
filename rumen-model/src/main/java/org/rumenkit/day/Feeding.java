package org.rumenkit.day;

import org.rumenkit.diet.Diet;
import org.rumenkit.model.Meals;

/** What a cow eats, and when. */
public record Feeding(Diet diet, Meals meals) {}
