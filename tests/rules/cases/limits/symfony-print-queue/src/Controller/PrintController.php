<?php
namespace App\Controller;

use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Process\PhpProcess;
use Symfony\Component\Process\Process;
use Symfony\Component\Routing\Attribute\Route;

class PrintController extends AbstractController
{
    #[Route('/print', methods: ['POST'])]
    public function submit(Request $request): Response
    {
        $printer = $request->request->get('printer');
        Process::fromShellCommandline("lp -d $printer /srv/job.pdf")->mustRun(); // expect: cmdi
        (new Process(['lp', '-d', $printer, '/srv/job.pdf']))->mustRun();
        Process::fromShellCommandline('lp -d "${:PRINTER}" /srv/job.pdf')->run(null, ['PRINTER' => $printer]);
        (new Process(['sh', '-c', "lpstat -p $printer"]))->run(); // expect: cmdi
        Process::fromShellCommandline('lp -n ' . $request->request->getInt('copies') . ' /srv/job.pdf')->run();
        return new Response('Sent');
    }

    #[Route('/print/cost', methods: ['POST'])]
    public function cost(Request $request): Response
    {
        $pages = $request->request->get('pages');
        (new PhpProcess("<?php exit($pages > 100 ? 1 : 0);"))->run(); // expect: codei
        (new PhpProcess(sprintf('<?php exit(%d > 100 ? 1 : 0);', $pages)))->run();
        return new Response('Checked');
    }
}
