package org.sofi.tasks.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sofi.io.Frame;
import org.sofi.tasks.input.FrameStream;
import org.sofi.tasks.input.Input;
import org.sofi.tasks.input.InputOptions;
import org.sofi.tasks.input.InputPipeline;
import org.sofi.tasks.input.Pending;
import org.sofi.tasks.input.Source;
import org.sofi.tasks.message.Message;
import org.sofi.tasks.message.Text;
import org.sofi.tasks.options.Option;
import org.sofi.tasks.options.Options;
import org.sofi.tasks.result.Result;

/** A task that gives a result for each frame, or for each molecule or site of a frame. */
public abstract class FrameTask<R extends Result> extends Task<R> {
  @SafeVarargs
  protected FrameTask(String name, Class<R> resultType, List<Option<?>>... options) {
    super(
        name,
        resultType,
        Stream.concat(Stream.of(options).flatMap(List::stream), InputOptions.ALL.stream())
            .toList());
  }

  /** Returns what the task does with a periodic cell. */
  protected InputPipeline.Extent extent() {
    return InputPipeline.Extent.FINITE;
  }

  /** Tells whether the task names a molecule's group, which needs all its atoms, in 3D. */
  protected boolean namesGroup() {
    return extent() == InputPipeline.Extent.FINITE;
  }

  /** Returns what makes the task's inputs. */
  protected InputPipeline pipeline(Options options) {
    return new InputPipeline(options, extent(), namesGroup());
  }

  /** Checks the options, and returns the work that they describe. */
  protected abstract Analysis<R> analysis(Options options, InputPipeline pipeline);

  @Override
  protected final Function<List<Source>, Feed<R>> prepare(Options options) {
    InputPipeline pipeline = pipeline(options);
    Analysis<R> analysis = analysis(options, pipeline);
    if (takesOne()) {
      return sources -> {
        Input input = pipeline.only(sources.get(0));
        return Feed.single(
            input.place(),
            context -> {
              context.describe(input);
              return analysis.of(input, context);
            });
      };
    }
    return sources -> {
      Analysis<R> own = analysis.forBatch();
      // An analysis that keeps nothing from frame to frame serves every batch as it is.
      return new Frames<>(pipeline, pipeline.frames(sources), own, own == analysis);
    };
  }

  private record Frames<R>(
      InputPipeline pipeline, FrameStream frames, Analysis<R> analysis, boolean isFrameByFrame)
      implements Feed<R> {
    @Override
    public boolean hasNext() {
      return frames.hasNext();
    }

    @Override
    public Pending<List<Step<R>>> next() {
      Pending<Frame> frame = frames.next();
      Analysis<R> own = analysis.forNextFrame();
      return new Pending<>(frame.place(), frame.bytes(), () -> steps(frame, own));
    }

    private List<Step<R>> steps(Pending<Frame> frame, Analysis<R> own) {
      List<Step<R>> steps = new ArrayList<>(1);
      for (Pending<Input> part : pipeline.inputs(frame)) {
        steps.add(
            new Step<>(
                part.place(),
                context -> {
                  Input input = part.get();
                  context.describe(input);
                  return own.start(input, context);
                }));
      }
      return steps;
    }

    @Override
    public boolean isOrdered() {
      return analysis.isOrdered();
    }

    @Override
    public boolean waitsForAll() {
      return analysis.waitsForAll();
    }

    @Override
    public long bytesRead() {
      return frames.files().bytesRead();
    }

    @Override
    public List<Message> summary(long done, long failed) {
      List<Message> messages = new ArrayList<>();
      long passedOver = frames.files().passedOver();
      if (passedOver > 0) {
        messages.add(
            Message.note(
                "passed over %s not named like a structure file", Text.count(passedOver, "file")));
      }
      if (failed > 0 && done > 1) {
        messages.add(Message.note("%s of %s structures failed", failed, done));
      }
      messages.addAll(analysis.summary());
      return messages;
    }

    @Override
    public void close() {
      frames.close();
      analysis.close();
    }
  }
}
