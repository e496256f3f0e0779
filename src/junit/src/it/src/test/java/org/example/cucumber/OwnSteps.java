package org.example.cucumber;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cucumber.java.en.Then;

public class OwnSteps {
  @Then("Cucumber is the version that the user chose")
  public void cucumberIsTheUsers() {
    String jar = Then.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    assertTrue(jar.endsWith("-" + System.getProperty("cucumber.version") + ".jar"), jar);
  }
}
