package io.github.moeadray.examples;

import io.github.moeadray.Optimizer;
import io.github.moeadray.Problem;
import io.github.moeadray.Result;
import io.github.moeadray.Variables;
import java.util.List;

/** Orders a van's stops: a short round, against how long the average parcel is under way. */
public final class DeliveryRoute {
  /** An invented town, in kilometres from the depot. */
  enum Stop {
    BAKERY(2, 3, 4),
    CLINIC(-6, 5, 9),
    DAIRY(7, -2, 1),
    FARM(9, 8, 2),
    GARAGE(-3, -4, 1),
    HOTEL(5, 6, 12),
    KIOSK(-1, 7, 1),
    LIBRARY(-8, -1, 3),
    MARKET(4, -7, 15),
    SCHOOL(-5, -8, 6),
    STATION(1, -3, 2),
    THEATRE(-2, 2, 1);

    final double east;
    final double north;
    final int parcels;

    Stop(double east, double north, int parcels) {
      this.east = east;
      this.north = north;
      this.parcels = parcels;
    }
  }

  private record Trip(double km, double meanKmOnBoard) {}

  private DeliveryRoute() {}

  static Problem problem() {
    Problem delivery =
        Problem.builder("delivery")
            .permutation("route", List.of(Stop.values()))
            .minimize("km", x -> drive(x.permutation("route", Stop.class)).km())
            .minimize("km on board", x -> drive(x.permutation("route", Stop.class)).meanKmOnBoard())
            .atLeast(
                "stops from dairy to hotel", 1, x -> place(x, Stop.HOTEL) - place(x, Stop.DAIRY))
            .precheck("stops from dairy to hotel")
            .build();
    return delivery;
  }

  private static int place(Variables x, Stop stop) {
    return x.permutation("route", Stop.class).indexOf(stop);
  }

  private static Trip drive(List<Stop> route) {
    double east = 0;
    double north = 0;
    double km = 0;
    double parcelKm = 0;
    int parcels = 0;
    for (Stop stop : route) {
      km += Math.hypot(stop.east - east, stop.north - north);
      east = stop.east;
      north = stop.north;
      parcelKm += stop.parcels * km;
      parcels += stop.parcels;
    }
    return new Trip(km + Math.hypot(east, north), parcelKm / parcels);
  }

  /** Prints the front and the best compromise. */
  public static void main(String[] args) {
    Result result = Optimizer.builder(problem()).seed(1).build().run();
    System.out.println(result);
    result.front().knee().ifPresent(knee -> System.out.println("\nBest compromise:\n" + knee));
  }
}
