package stir.suitesparse;

import java.util.function.IntConsumer;

/** The threads that share native work. No result depends on how many they are. */
public interface Team {
  /** The calling thread alone. */
  Team ALONE =
      new Team() {
        @Override
        public void run(int tasks, IntConsumer task) {
          for (int k = 0; k < tasks; k++) {
            task.accept(k);
          }
        }
      };

  /** Runs tasks 0 to {@code tasks - 1}, perhaps at once, and returns when all have ended. */
  void run(int tasks, IntConsumer task);
}
