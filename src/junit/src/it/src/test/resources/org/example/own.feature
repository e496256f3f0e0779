@own
Feature: The user's own feature

  Scenario: It runs beside the kit's
    Then Cucumber is the version that the user chose
