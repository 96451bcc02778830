<?php
namespace App\Controller;

use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\Filesystem\Filesystem;
use Symfony\Component\Filesystem\Path;
use Symfony\Component\HttpFoundation\BinaryFileResponse;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\Routing\Attribute\Route;

class ScoreController extends AbstractController
{
    private const ROOT = '/srv/scores';

    #[Route('/score')]
    public function score(Request $request)
    {
        return $this->file(Path::join(self::ROOT, $request->query->get('piece'))); // expect: path-traversal
    }

    #[Route('/part')]
    public function part(Request $request)
    {
        $path = Path::canonicalize(self::ROOT . '/' . $request->query->get('piece'));
        if (!Path::isBasePath(self::ROOT, $path)) {
            throw $this->createNotFoundException();
        }
        return new BinaryFileResponse($path);
    }

    #[Route('/annotate', methods: ['POST'])]
    public function annotate(Request $request, Filesystem $files)
    {
        $piece = $request->request->get('piece');
        $files->dumpFile(self::ROOT . "/notes/$piece.txt", 'annotated'); // expect: path-traversal
        $files->dumpFile(self::ROOT . '/notes/' . sha1($piece) . '.txt', $piece);
        $files->remove(self::ROOT . '/cache/' . $piece); // expect: path-traversal
        $upload = $request->files->get('scan');
        $upload->move(self::ROOT . '/scans', uniqid() . '.' . $upload->guessExtension());
        return $this->redirectToRoute('score_list', ['piece' => $piece]);
    }
}
