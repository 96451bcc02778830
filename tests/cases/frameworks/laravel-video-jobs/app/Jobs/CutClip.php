<?php
namespace App\Jobs;

use Illuminate\Contracts\Queue\ShouldQueue;
use Illuminate\Foundation\Bus\Dispatchable;

class CutClip implements ShouldQueue
{
    use Dispatchable;

    public function __construct(private $start, private $seconds) {}

    public function handle(): void
    {
        exec("ffmpeg -ss {$this->start} -i in.mp4 a.mp4"); // expect: cmdi
        exec("ffmpeg -t {$this->seconds} -i in.mp4 b.mp4");
    }
}
