package ilrlab.sweep;

/** Runs tasks on the calling thread, or side by side on threads of their own. */
final class LocalRunner implements Runner {
    @Override
    public void run(Batch batch, Listener listener) {
        int workers = Math.min(batch.atOnce(), batch.size());
        if (workers > 1) {
            new Workers(batch, workers).run(listener);
            return;
        }
        boolean warm = false;
        for (int index = 0; index < batch.size() && !Thread.currentThread().isInterrupted(); index++) {
            Task task = batch.task(index);
            if (task.timed() && !warm) {
                task.warmUp();
                warm = true;
            }
            listener.finished(index, new Solves(task, index, listener).run());
        }
    }
}
