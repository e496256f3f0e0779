package org.example.spring;

import io.cucumber.spring.CucumberContextConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.test.context.ContextConfiguration;

@CucumberContextConfiguration
@ContextConfiguration(classes = OwnContext.Beans.class)
public class OwnContext {
  @Configuration
  static class Beans {}
}
