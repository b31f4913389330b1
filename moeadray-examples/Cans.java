import io.github.moeadray.*;

class Cans {
  public static void main(String... args) {
    Problem can =
        Problem.builder("can")
            .real("r", 2, 10)
            .real("h", 2, 20)
            .minimize("metal", x -> 2 * Math.PI * x.real("r") * (x.real("r") + x.real("h")))
            .maximize("volume", x -> Math.PI * x.real("r") * x.real("r") * x.real("h"))
            .build();
    System.out.println(Optimizer.builder(can).build().run());
  }
}
